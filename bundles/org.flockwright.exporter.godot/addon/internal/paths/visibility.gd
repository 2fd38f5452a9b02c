extends RefCounted
## The tangent links of the visibility graph. A corner's are found when a search first needs them,
## by widening a view from triangle to triangle (Bungiu and others, 2014).

const FwFreeSpace := preload("free_space.gd")
const FwPoint := preload("point.gd")
const FwTriangulation := preload("triangulation.gd")

const NONE := -1

var _space: FwFreeSpace
var _links: Dictionary[int, PackedInt32Array] = {}
## The views still to widen: an edge, and the corners that bound it on the right and on the left.
var _views: Array[Vector3i] = []
var _found := PackedInt32Array()
var _eye_x := 0.0
var _eye_z := 0.0


func _init(space: FwFreeSpace) -> void:
	_space = space


## The corners that a taut path can go on to from a corner.
func from_corner(corner: int) -> PackedInt32Array:
	if not _links.has(corner):
		var fan := PackedInt32Array()
		var edge := _space.outgoing[corner] if _space.juts(corner) else NONE
		while edge != NONE:
			fan.append(FwTriangulation.triangle_of(edge))
			edge = _space.twin[_space.next[_space.next[edge]]]
		var links := PackedInt32Array()
		for other: int in _look(_space.corners[corner].x, _space.corners[corner].y, fan):
			if _space.grazes(_space.corners[other].x, _space.corners[other].y, corner):
				links.append(other)
		_links[corner] = links
	return _links[corner]


## The corners that a taut path can go to from any point.
func from_point(point: FwPoint) -> PackedInt32Array:
	return _look(point.x, point.z, _space.triangles_at(point))


func _look(x: float, z: float, triangles: PackedInt32Array) -> PackedInt32Array:
	_eye_x = x
	_eye_z = z
	_found.clear()
	for triangle: int in triangles:
		for edge: int in range(3 * triangle, 3 * triangle + 3):
			_see(_space.start[edge])
			if _space.side(edge, x, z) > 0.0:
				_push(edge, _space.start[edge], _space.start[_space.next[edge]])
	while not _views.is_empty():
		var view: Vector3i = _views.pop_back()
		_widen(_space.next[view.x], view.y, view.z)
	return _found.duplicate()


func _widen(right_edge: int, right: int, left: int) -> void:
	var left_edge := _space.next[right_edge]
	var apex := _space.start[left_edge]
	var is_past_right := _space.turn(_eye_x, _eye_z, right, apex) > 0.0
	var is_before_left := _space.turn(_eye_x, _eye_z, left, apex) < 0.0
	if is_past_right and is_before_left:
		_see(apex)
	if is_past_right:
		_push(right_edge, right, apex if is_before_left else left)
	if is_before_left:
		_push(left_edge, apex if is_past_right else right, left)


func _push(edge: int, right: int, left: int) -> void:
	if _space.twin[edge] != NONE:
		_views.append(Vector3i(_space.twin[edge], right, left))


func _see(corner: int) -> void:
	var place := _space.corners[corner]
	if _space.grazes(_eye_x, _eye_z, corner) and (place.x != _eye_x or place.y != _eye_z):
		_found.append(corner)
