extends RefCounted
## Segments on the ground with a radius and a top: the one thing that agents collide with.
##
## A polygon's edge has no radius, a circle has no length, and a piece of wall has both. The
## arithmetic is on scalars, which have 64 bits where a vector has 32.

const FwSpec := preload("../scene/spec.gd")

var starts := PackedVector2Array()
var ends := PackedVector2Array()
var unit_x := PackedFloat64Array()
var unit_z := PackedFloat64Array()
var lengths := PackedFloat64Array()
var radii := PackedFloat64Array()
var tops := PackedFloat64Array()


func size() -> int:
	return starts.size()


func add_outline(shape: FwSpec, top: float) -> void:
	match shape.choice("type", ["polygon", "wall", "circle"]):
		"polygon":
			add_ring(shape.points("outline"), top)
			for hole: PackedVector2Array in shape.rings("holes"):
				add_ring(hole, top)
		"wall":
			var points := shape.points("points")
			for point: int in points.size() - 1:
				add(points[point], points[point + 1], shape.number("thickness") / 2.0, top)
		"circle":
			var centre := Vector2(shape.number("x"), shape.number("z"))
			add(centre, centre, shape.number("radius"), top)


func add_ring(ring: PackedVector2Array, top: float) -> void:
	for point: int in ring.size():
		add(ring[point], ring[(point + 1) % ring.size()], 0.0, top)


func add(start: Vector2, end: Vector2, radius: float, top: float) -> void:
	var x := end.x - start.x
	var z := end.y - start.y
	var length := sqrt(x * x + z * z)
	starts.append(start)
	ends.append(end)
	unit_x.append(x / length if length > 0.0 else 1.0)
	unit_z.append(z / length if length > 0.0 else 0.0)
	lengths.append(length)
	radii.append(radius)
	tops.append(top)


## The distance from a point to a capsule's surface; negative inside.
func gap(capsule: int, point: Vector2) -> float:
	var x := point.x - starts[capsule].x
	var z := point.y - starts[capsule].y
	var along := x * unit_x[capsule] + z * unit_z[capsule]
	var side := z * unit_x[capsule] - x * unit_z[capsule]
	var beyond := along - clampf(along, 0.0, lengths[capsule])
	return sqrt(beyond * beyond + side * side) - radii[capsule]
