extends RefCounted
## The meshes of a flock that has none of the designer's.
##
## A bird's mesh holds its flying and its walking shape, and its shader hides one. UV.x is 1 on the
## walking shape, and UV.y tells how far out on a wing a corner is.

const FwCast := preload("cast.gd")
const FwLook := preload("look.gd")

const SHADER_3D := preload("agent_3d.gdshader")
const SHADER_2D := preload("agent_2d.gdshader")
## Where a wing starts, and how long it is, in body radii.
const SHOULDER := 0.3
const WING := 1.2
## Seen from above, agents are lit from ahead and from their left.
const LIGHT := Vector3(0.55, 0.8, 0.24)
const OUTLINE_PIXELS := 0.75


static func solid(look: FwLook, cast: FwCast) -> ArrayMesh:
	var tool := SurfaceTool.new()
	tool.begin(Mesh.PRIMITIVE_TRIANGLES)
	var corners := look.shape + look.walking_shape
	for at: int in corners.size():
		tool.set_normal(_normal(corners, at - at % 3))
		tool.set_uv(_marks(look, cast, corners, at))
		tool.add_vertex(corners[at])
	var material := ShaderMaterial.new()
	material.shader = SHADER_3D
	material.set_shader_parameter("color", cast.color)
	material.set_shader_parameter("radius", cast.radius)
	material.set_shader_parameter("folds", not look.walking_shape.is_empty())
	tool.set_material(material)
	return tool.commit()


## The shape seen from above, facing +X, with a dark rim that shows on any map.
static func flat(look: FwLook, cast: FwCast, pixels_per_metre: float) -> ArrayMesh:
	var corners := look.shape + look.walking_shape
	# The triangles that face up as (height, first corner), so that the highest is drawn last.
	var roofs := PackedVector2Array()
	for first: int in range(0, corners.size(), 3):
		if _normal(corners, first).y > 0.0:
			roofs.append(Vector2(corners[first].y + corners[first + 1].y + corners[first + 2].y, first))
	roofs.sort()
	var points := PackedVector2Array()
	var colors := PackedColorArray()
	var marks := PackedVector2Array()
	for shift: Vector2 in [Vector2.LEFT, Vector2.RIGHT, Vector2.UP, Vector2.DOWN, Vector2.ZERO]:
		for roof: Vector2 in roofs:
			var shade := 0.6 if shift else 0.4 * (1.0 - _normal(corners, int(roof.y)).dot(LIGHT))
			for at: int in range(int(roof.y), int(roof.y) + 3):
				var point := Vector2(corners[at].z, -corners[at].x) * pixels_per_metre
				points.append(point + shift * minf(OUTLINE_PIXELS, cast.radius * pixels_per_metre / 6.0))
				colors.append(cast.color.darkened(shade))
				marks.append(_marks(look, cast, corners, at))
	return _mesh_of(points, marks, colors)


static func flat_material(look: FwLook) -> ShaderMaterial:
	var material := ShaderMaterial.new()
	material.shader = SHADER_2D
	material.set_shader_parameter("folds", not look.walking_shape.is_empty())
	return material


## A rectangle round the origin, for a texture.
static func sprite(size: Vector2) -> ArrayMesh:
	var places := PackedVector2Array(
		[Vector2.ZERO, Vector2.RIGHT, Vector2.ONE, Vector2.ZERO, Vector2.ONE, Vector2.DOWN]
	)
	var colors := PackedColorArray()
	colors.resize(places.size())
	colors.fill(Color.WHITE)
	return _mesh_of(Transform2D(0.0, size, 0.0, -size / 2.0) * places, places, colors)


static func _normal(corners: PackedVector3Array, first: int) -> Vector3:
	return Plane(corners[first], corners[first + 1], corners[first + 2]).normal


static func _marks(look: FwLook, cast: FwCast, corners: PackedVector3Array, at: int) -> Vector2:
	if at >= look.shape.size():
		return Vector2.RIGHT
	var out := maxf(0.0, absf(corners[at].x) / cast.radius - SHOULDER) / WING
	return Vector2(0.0, out if cast.look == "bird" else 0.0)


static func _mesh_of(
	points: PackedVector2Array, uvs: PackedVector2Array, colors: PackedColorArray
) -> ArrayMesh:
	var arrays := []
	arrays.resize(Mesh.ARRAY_MAX)
	arrays[Mesh.ARRAY_VERTEX] = points
	arrays[Mesh.ARRAY_TEX_UV] = uvs
	arrays[Mesh.ARRAY_COLOR] = colors
	var mesh := ArrayMesh.new()
	if not points.is_empty():
		mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
	return mesh
