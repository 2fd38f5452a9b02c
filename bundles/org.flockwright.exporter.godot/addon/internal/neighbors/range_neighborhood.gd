extends "neighborhood.gd"
## The neighbours within a radius, of a flock that does not notice those behind an obstacle.

const FwCellGrid := preload("cell_grid.gd")
const FwProbe := preload("../space/probe.gd")
const FwSolids := preload("../space/solids.gd")
const FwVicinity := preload("vicinity.gd")

const SIGHT_RADIUS := 1e-3

var _vicinity: FwVicinity
var _probe: FwProbe


func use_grid(grid: FwCellGrid, solids: FwSolids) -> void:
	_vicinity = FwVicinity.new(grid, _reach)
	_probe = FwProbe.new(solids)


func gather() -> void:
	super()
	var slots := _vicinity.slots
	var offsets := _vicinity.offsets
	for slot: int in _position.size():
		var point := _position[slot]
		if _vicinity.search(point) < 2:
			continue
		_probe.look_round(point, _reach, point.y, 0.0)
		var clear := _probe.gap - SIGHT_RADIUS
		for index: int in slots.size():
			var offset := offsets[index]
			if slots[index] == slot and offset == Vector3.ZERO:
				continue
			var squared := offset.length_squared()
			if squared < _touch_squared:
				_touching[slot] += 1
			if sqrt(squared) > clear and _is_hidden(offset):
				continue
			var ahead := offset.dot(_heading[slot])
			if squared < _perception_squared and ahead * absf(ahead) >= squared * _view_factor:
				_neighbors[slot] += 1
				_offset_sum[slot] += offset
				_heading_sum[slot] += _heading[slots[index]]
			if squared < _separation_squared:
				_push[slot] += offset * (_inverse_separation_squared - 1.0 / (squared + _softening))


func _is_hidden(offset: Vector3) -> bool:
	var distance := sqrt(offset.x * offset.x + offset.z * offset.z)
	if distance == 0.0:
		return false
	return _probe.sweep(offset.x / distance, offset.z / distance, SIGHT_RADIUS, distance) < distance
