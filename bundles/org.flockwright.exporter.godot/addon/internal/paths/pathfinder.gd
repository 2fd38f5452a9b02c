extends RefCounted
## Finds ways over a roadmap. A way has both of its ends, and is empty if there is none.

const FwFeeler := preload("feeler.gd")
const FwFreeSpace := preload("free_space.gd")
const FwPoint := preload("point.gd")
const FwSearch := preload("search.gd")
const FwSpec := preload("../scene/spec.gd")
const FwVisibility := preload("visibility.gd")

const NONE := -1
## How many of the nearest nodes are tried for one in sight.
const MOST_LOOKS := 24

var space: FwFreeSpace
var feeler: FwFeeler
var has_graph: bool

var _visibility: FwVisibility
var _over_corners: FwSearch
var _over_graph: FwSearch
var _nodes := PackedVector2Array()
var _island_of_node := PackedInt32Array()


func _init(roadmap: FwSpec) -> void:
	space = FwFreeSpace.new(roadmap)
	feeler = FwFeeler.new(space)
	_visibility = FwVisibility.new(space)
	_over_corners = FwSearch.new(space.corners, _visibility)
	has_graph = roadmap.has("graph")
	if has_graph:
		var graph := roadmap.child("graph")
		_nodes = graph.points("nodes")
		_over_graph = FwSearch.new(_nodes, null)
		_over_graph.link(graph.wholes("links"), graph.numbers("costs"))
		for node: Vector2 in _nodes:
			_island_of_node.append(space.island_at(node.x, node.y))


## The way over the roadmap before shaping.
func backbone(from: FwPoint, to: FwPoint) -> Array[FwPoint]:
	if not has_graph or not _are_joined(space.snap(from), space.snap(to)):
		return shortest(from, to)
	var way: Array[FwPoint] = []
	var entry := _nearest_node(space.snap(from))
	var exit := _nearest_node(space.snap(to))
	if entry != NONE and exit != NONE:
		way = _round_what_blocks(_over_graph.find(from, [entry], [exit], _node(exit)))
	return way if way.is_empty() else _join(from, way, to)


## The shortest way that there is, whatever the roadmap's graph.
func shortest(from: FwPoint, to: FwPoint) -> Array[FwPoint]:
	var way: Array[FwPoint] = []
	var start := space.snap(from)
	var goal := space.snap(to)
	if not _are_joined(start, goal):
		return way
	if not _sees(start, goal):
		var entries := _visibility.from_point(start)
		way = _over_corners.find(start, entries, _visibility.from_point(goal), goal)
		if way.is_empty():
			return way
	way.push_front(from)
	way.append(to)
	return way


## The point itself, or else the nearest within a distance that is in the free space, or null.
func nearest_free(point: FwPoint, reach: float) -> FwPoint:
	var on_grid := space.snap(point)
	if space.contains(on_grid):
		return on_grid
	var triangle := space.enter(point.x, point.z, reach)
	if triangle == NONE:
		return null
	on_grid = space.snap(FwPoint.new(space.entry_x, space.entry_z))
	var corner := space.start_place[3 * triangle]
	return on_grid if space.contains(on_grid) else FwPoint.new(corner.x, corner.y)


## Where a link runs into an obstacle, the way follows its boundary by the shorter side.
func _round_what_blocks(way: Array[FwPoint]) -> Array[FwPoint]:
	var clear: Array[FwPoint] = way.slice(0, 1)
	for link: int in range(1, way.size()):
		var around := shortest(way[link - 1], way[link])
		if around.is_empty():
			return around
		clear.append_array(around.slice(1))
	return clear


func _node(node: int) -> FwPoint:
	return FwPoint.new(_nodes[node].x, _nodes[node].y)


func _are_joined(one: FwPoint, other: FwPoint) -> bool:
	var island := space.island_at(one.x, one.z)
	return island != NONE and island == space.island_at(other.x, other.z)


## A point on a corner or an edge is in several triangles, and the line may leave through any.
func _sees(from: FwPoint, to: FwPoint) -> bool:
	for triangle: int in space.triangles_at(from):
		if feeler.is_clear(triangle, from.x, from.z, to.x, to.z):
			return true
	return false


## One in sight if there is one among the nearest, and else the nearest that can be walked to.
func _nearest_node(point: FwPoint) -> int:
	var island := space.island_at(point.x, point.z)
	var distances := PackedFloat64Array()
	for node: int in _nodes.size():
		var x := point.x - _nodes[node].x
		var z := point.z - _nodes[node].y
		distances.append(sqrt(x * x + z * z) if _island_of_node[node] == island else INF)
	var ascending := distances.duplicate()
	ascending.sort()
	var rank := 0
	for look: int in MOST_LOOKS:
		if rank == ascending.size() or ascending[rank] == INF:
			break
		var node := distances.find(ascending[rank])
		if _sees(point, _node(node)):
			return node
		rank = ascending.bsearch(ascending[rank], false)
	return NONE if rank == 0 else distances.find(ascending[0])


## Links the ends to a way over the graph. It skips an end node that would mean going back.
func _join(from: FwPoint, way: Array[FwPoint], to: FwPoint) -> Array[FwPoint]:
	var first := 1 if way.size() > 1 and _is_shortcut(from, way[0], way[1]) else 0
	var last := way.size() - 1
	if last > first and _is_shortcut(to, way[last], way[last - 1]):
		last -= 1
	var joined := shortest(from, way[first])
	var way_out := shortest(way[last], to)
	if joined.is_empty() or way_out.is_empty():
		joined.clear()
	else:
		joined.pop_back()
		joined.append_array(way.slice(first, last))
		joined.append_array(way_out)
	return joined


func _is_shortcut(end: FwPoint, node: FwPoint, onward: FwPoint) -> bool:
	return end.minus(node).dot(onward.minus(node)) > 0.0 and _sees(space.snap(end), onward)
