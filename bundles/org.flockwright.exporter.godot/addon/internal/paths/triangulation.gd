extends RefCounted
## A roadmap's triangles, with what joins them. Edges 3t to 3t + 2 belong to triangle t.

const FwSpec := preload("../scene/spec.gd")

const NONE := -1

var corners: PackedVector2Array
## For each edge: the corner that it starts at, where that is, and the next edge of its triangle.
var start: PackedInt32Array
var start_place := PackedVector2Array()
var next := PackedInt32Array()
## The same edge in the triangle across it, or [constant NONE] on the outline.
var twin := PackedInt32Array()
## For each corner: the edge of the outline that starts there, and its neighbours on the outline.
var outgoing := PackedInt32Array()
var before := PackedInt32Array()
var after := PackedInt32Array()
## Triangles with the same number can be walked between.
var island := PackedInt32Array()

## For each corner, the width of the obstacle that it belongs to; infinite on an outer outline.
var _obstacle_width := PackedFloat32Array()


func _init(roadmap: FwSpec) -> void:
	corners = roadmap.points("corners")
	start = roadmap.wholes("triangles")
	for edge: int in start.size():
		start_place.append(corners[start[edge]])
		next.append(edge - 2 if edge % 3 == 2 else edge + 1)
	_join_edges()
	_find_islands()
	_measure_obstacles()


@warning_ignore("integer_division")
static func triangle_of(edge: int) -> int:
	return edge / 3


## Above 0 if the way from a point to the second corner turns from +X to +Z against the first.
func turn(x: float, z: float, first: int, second: int) -> float:
	var one := corners[first]
	var other := corners[second]
	return (one.x - x) * (other.y - z) - (one.y - z) * (other.x - x)


## Above 0 on the side of an edge that its triangle is on.
func side(edge: int, x: float, z: float) -> float:
	return turn(x, z, start[edge], start[next[edge]])


func is_in_triangle(triangle: int, x: float, z: float) -> bool:
	var a := start_place[3 * triangle]
	var b := start_place[3 * triangle + 1]
	if (a.x - x) * (b.y - z) < (a.y - z) * (b.x - x):
		return false
	var c := start_place[3 * triangle + 2]
	return (
		(b.x - x) * (c.y - z) >= (b.y - z) * (c.x - x)
		and (c.x - x) * (a.y - z) >= (c.y - z) * (a.x - x)
	)


## Whether a corner, which may be none, belongs to an obstacle that is no wider than this.
func is_small(corner: int, width: float) -> bool:
	return corner != NONE and _obstacle_width[corner] <= width


## Whether a taut path can bend round a corner, or run past it.
func juts(corner: int) -> bool:
	var from := corners[before[corner]]
	return turn(from.x, from.y, corner, after[corner]) <= 0.0


## Whether the line from a point touches a jutting corner without running into its obstacle.
func grazes(x: float, z: float, corner: int) -> bool:
	return (
		juts(corner) and turn(x, z, corner, before[corner]) * turn(x, z, corner, after[corner]) >= 0.0
	)


func _join_edges() -> void:
	var edge_between: Dictionary[Vector2i, int] = {}
	for edge: int in start.size():
		edge_between[Vector2i(start[edge], start[next[edge]])] = edge
	for links: PackedInt32Array in [outgoing, before, after]:
		links.resize(corners.size())
		links.fill(0)
	for edge: int in start.size():
		var end := start[next[edge]]
		var back := Vector2i(end, start[edge])
		twin.append(edge_between[back] if edge_between.has(back) else NONE)
		if twin[edge] == NONE:
			outgoing[start[edge]] = edge
			after[start[edge]] = end
			before[end] = start[edge]


func _find_islands() -> void:
	island.resize(triangle_of(start.size()))
	island.fill(NONE)
	for first: int in island.size():
		if island[first] != NONE:
			continue
		island[first] = first
		var open := PackedInt32Array([first])
		var done := 0
		while done < open.size():
			for edge: int in range(3 * open[done], 3 * open[done] + 3):
				if twin[edge] != NONE and island[triangle_of(twin[edge])] == NONE:
					island[triangle_of(twin[edge])] = first
					open.append(triangle_of(twin[edge]))
			done += 1


func _measure_obstacles() -> void:
	_obstacle_width.resize(corners.size())
	_obstacle_width.fill(0.0)
	for first: int in corners.size():
		if _obstacle_width[first] != 0.0:
			continue
		var ring := PackedInt32Array([first])
		while after[ring[-1]] != first and ring.size() <= corners.size():
			ring.append(after[ring[-1]])
		var low := corners[first]
		var high := low
		var area := 0.0
		for corner: int in ring:
			low = low.min(corners[corner])
			high = high.max(corners[corner])
			area += turn(corners[first].x, corners[first].y, corner, after[corner])
		for corner: int in ring:
			_obstacle_width[corner] = maxf(high.x - low.x, high.y - low.y) if area < 0.0 else INF
