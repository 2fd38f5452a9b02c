extends RefCounted
## Follows a straight line through the free space, triangle by triangle.

const FwFreeSpace := preload("free_space.gd")
const FwPoint := preload("point.gd")
const FwTriangulation := preload("triangulation.gd")

const NONE := -1

## A corner of the outline that stopped the last line, or none.
var hit := NONE

var _space: FwFreeSpace
var _places: PackedVector2Array
var _next: PackedInt32Array
## For each edge, the triangle on its other side, or none.
var _across := PackedInt32Array()
var _met_in_round := PackedInt64Array()
var _round := 0
var _open := PackedInt32Array()


func _init(space: FwFreeSpace) -> void:
	_space = space
	_places = space.start_place
	_next = space.next
	for twin: int in space.twin:
		_across.append(NONE if twin == NONE else FwTriangulation.triangle_of(twin))
	_met_in_round.resize(space.island.size())
	_met_in_round.fill(0)
	_open.resize(space.island.size() + 1)


func joins(from: FwPoint, to: FwPoint) -> bool:
	return is_clear(_space.locate(from.x, from.z), from.x, from.z, to.x, to.z)


## Takes the triangle that the line starts in. The line may touch an outline.
func is_clear(first: int, from_x: float, from_z: float, to_x: float, to_z: float) -> bool:
	hit = NONE
	if first == NONE:
		return false
	_round += 1
	_open[0] = first
	var way_x := to_x - from_x
	var way_z := to_z - from_z
	# A line through a corner can go on round either side of it, so there may be several ways to try.
	var count := 1
	while count > 0:
		count -= 1
		var first_edge := 3 * _open[count]
		var arrived := true
		for edge: int in range(first_edge, first_edge + 3):
			var right := _places[edge]
			var left := _places[_next[edge]]
			if (right.x - to_x) * (left.y - to_z) >= (right.y - to_z) * (left.x - to_x):
				continue
			arrived = false
			if way_x * (right.y - from_z) > way_z * (right.x - from_x):
				continue
			if way_x * (left.y - from_z) < way_z * (left.x - from_x):
				continue
			var across := _across[edge]
			if across == NONE:
				hit = _space.start[edge]
			elif _met_in_round[across] != _round:
				_met_in_round[across] = _round
				_open[count] = across
				count += 1
		if arrived:
			return true
	return false
