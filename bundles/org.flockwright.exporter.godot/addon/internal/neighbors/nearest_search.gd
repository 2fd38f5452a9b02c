extends "cells.gd"
## Finds the agents near a point for a range that differs from one search to the next.
##
## It sorts the flock again, into lines that are cut anew in each step to suit its density.

const FwVicinity := preload("vicinity.gd")

## More would overflow the keys.
const MOST_LINES_ACROSS := 1024.0

## Filled by [method search]: the slots that it found, the offsets to them, and those squared.
var slots := PackedInt32Array()
var offsets := PackedVector3Array()
var squares := PackedFloat32Array()

var _points := PackedVector3Array()
var _slot_at := PackedInt32Array()
var _origin: Vector3
var _per_metre: Vector3


func rebuild(positions: PackedVector3Array, line_depth: float) -> void:
	_cut(THIN_COLUMNS, maxf(line_depth, maxf(world.size.y, world.height) / MOST_LINES_ACROSS))
	_origin = Vector3(world.low.x, 0.0, world.low.y)
	_per_metre = Vector3(_per_x, _per_y, _per_z)
	_sort(positions)
	_points.resize(keys.size())
	_slot_at.resize(keys.size())
	var place := 0
	for entry: int in _order:
		keys[place] = entry >> SLOT_BITS
		_slot_at[place] = entry & SLOT_MASK
		_points[place] = positions[entry & SLOT_MASK]
		place += 1


## Looks at every so many agents, and returns how many it found.
func search(point: Vector3, distance: float, stride: int) -> int:
	slots.clear()
	offsets.clear()
	squares.clear()
	var wide := distance * 1.0001 + _rounding_margin
	var limit := distance * distance
	_scan(point, wide, limit, stride)
	if world.wraps:
		var across := Vector3(_lap(point.x - world.low.x, wide, world.size.x), 0.0, 0.0)
		var along := Vector3(0.0, 0.0, _lap(point.z - world.low.y, wide, world.size.y))
		if across:
			_scan(point + across, wide, limit, stride)
		if along:
			_scan(point + along, wide, limit, stride)
		if across and along:
			_scan(point + across + along, wide, limit, stride)
	return slots.size()


## What takes a search to its image beyond the nearer edge, or 0 if it does not reach that edge.
static func _lap(from_edge: float, distance: float, length: float) -> float:
	if minf(from_edge, length - from_edge) > distance:
		return 0.0
	return length if 2.0 * from_edge < length else -length


func _scan(point: Vector3, wide: float, limit: float, stride: int) -> void:
	var middle := (point - _origin) * _per_metre
	var last := Vector3(cells - Vector3i.ONE)
	var low := Vector3i((middle - _per_metre * wide).clamp(Vector3.ZERO, last))
	var high := Vector3i((middle + _per_metre * wide).clamp(Vector3.ZERO, last))
	var width := high.x - low.x + 1
	if (high.y - low.y + 1) * (high.z - low.z + 1) * FwVicinity.AGENTS_PER_LINE > keys.size():
		# One run over all cells is quicker.
		low = Vector3i.ZERO
		high = low
		width = cells.y * layer_stride
	for layer: int in range(low.y, high.y + 1):
		var line := layer * layer_stride + low.x
		for key: int in range(line + low.z * row_stride, line + high.z * row_stride + 1, row_stride):
			for place: int in range(keys.bsearch(key), keys.bsearch(key + width), stride):
				var squared := point.distance_squared_to(_points[place])
				if squared < limit:
					squares.append(squared)
					slots.append(_slot_at[place])
					offsets.append(_points[place] - point)
