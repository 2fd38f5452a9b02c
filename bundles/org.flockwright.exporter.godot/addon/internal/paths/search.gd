extends RefCounted
## A* over nodes that have places: the corners of the free space, or the nodes of a graph.

const FwPoint := preload("point.gd")
const FwVisibility := preload("visibility.gd")

const NONE := -1

var _places: PackedVector2Array
## Null for a graph, whose links and their costs for each metre are listed by node.
var _visibility: FwVisibility
var _ends: Array[PackedInt32Array] = []
var _costs: Array[PackedFloat32Array] = []
var _least_cost := 1.0

var _spent := PackedFloat64Array()
var _parent := PackedInt32Array()
var _closed := PackedByteArray()
var _heap := PackedInt32Array()
var _keys := PackedFloat64Array()
var _goal: FwPoint


func _init(places: PackedVector2Array, visibility: FwVisibility) -> void:
	_places = places
	_visibility = visibility
	_spent.resize(places.size())
	_parent.resize(places.size())
	_closed.resize(places.size())


## Takes the node that each link starts at and the one that it ends at, in turn.
func link(links: PackedInt32Array, costs: PackedFloat32Array) -> void:
	_ends.resize(_places.size())
	_costs.resize(_places.size())
	for index: int in costs.size():
		_ends[links[2 * index]].append(links[2 * index + 1])
		_costs[links[2 * index]].append(costs[index])
		_least_cost = costs[index] if index == 0 else minf(_least_cost, costs[index])


## The nodes of the best way that goes straight to an entry and straight on from an exit, or none.
func find(
	from: FwPoint, entries: PackedInt32Array, exits: PackedInt32Array, to: FwPoint
) -> Array[FwPoint]:
	_goal = to
	_spent.fill(INF)
	_closed.fill(0)
	_heap.clear()
	_keys.clear()
	for node: int in entries:
		_reach(node, NONE, _distance(node, from.x, from.z))
	while not _heap.is_empty():
		var node := _pop()
		if exits.has(node):
			return _way_to(node)
		if _closed[node] == 0:
			_closed[node] = 1
			_go_on_from(node)
	return _way_to(NONE)


func _go_on_from(node: int) -> void:
	var onward := _visibility.from_corner(node) if _visibility else _ends[node]
	for index: int in onward.size():
		if _closed[onward[index]] == 0:
			var cost := 1.0 if _visibility else _costs[node][index]
			var length := _distance(onward[index], _places[node].x, _places[node].y)
			_reach(onward[index], node, _spent[node] + cost * length)


func _distance(node: int, x: float, z: float) -> float:
	var place := _places[node]
	return sqrt((place.x - x) * (place.x - x) + (place.y - z) * (place.y - z))


func _way_to(last: int) -> Array[FwPoint]:
	var way: Array[FwPoint] = []
	var node := last
	while node != NONE:
		way.append(FwPoint.new(_places[node].x, _places[node].y))
		node = _parent[node]
	way.reverse()
	return way


func _reach(node: int, from: int, cost: float) -> void:
	if cost < _spent[node]:
		_spent[node] = cost
		_parent[node] = from
		_push(node, cost + _least_cost * _distance(node, _goal.x, _goal.z))


func _push(node: int, key: float) -> void:
	var at := _heap.size()
	_heap.append(node)
	_keys.append(key)
	while at > 0 and _keys[(at - 1) >> 1] > key:
		_move((at - 1) >> 1, at)
		at = (at - 1) >> 1
	_heap[at] = node
	_keys[at] = key


func _pop() -> int:
	var top := _heap[0]
	var size := _heap.size() - 1
	var at := 0
	var child := 1
	while child < size:
		if child + 1 < size and _keys[child + 1] < _keys[child]:
			child += 1
		if _keys[child] >= _keys[size]:
			break
		_move(child, at)
		at = child
		child = 2 * at + 1
	_move(size, at)
	_heap.resize(size)
	_keys.resize(size)
	return top


func _move(from: int, to: int) -> void:
	_heap[to] = _heap[from]
	_keys[to] = _keys[from]
