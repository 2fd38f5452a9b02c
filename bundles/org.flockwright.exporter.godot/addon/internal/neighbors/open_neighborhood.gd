extends "range_neighborhood.gd"
## The neighbours within a radius, of a flock that sees through walls.
##
## This loop is most of the cost of a large flock, so it meets each pair once and writes to both.

var _keys: PackedInt64Array
var _around: Vector3i
var _reach_squared: float
var _near_squared: float
## From a cell's key to the first key of each line of cells round it, and of those after its own.
var _all_lines := PackedInt64Array()
var _later_lines := PackedInt64Array()


func gather() -> void:
	_batch.forget_neighbors()
	if _whole.is_crowded():
		_gather_samples()
		return
	for slot: int in _keys.size():
		_meet(slot, _position[slot], _keys[slot], _later_lines, slot + 1)
	if _grid.world.wraps:
		_meet_across_edges()


func _start(flock: FwTraits) -> void:
	super(flock)
	_keys = _grid.keys
	_around = _grid.cells_within(_reach)
	_near_squared = maxf(_separation_squared, _touch_squared)
	_reach_squared = maxf(_perception_squared, _near_squared)
	for layer: int in range(-_around.y, _around.y + 1):
		for row: int in range(-_around.z, _around.z + 1):
			var line := layer * _grid.layer_stride + row * _grid.row_stride
			_all_lines.append(line - _around.x)
			if line >= 0:
				_later_lines.append(line - _around.x)


## A pair that spans an edge is met from the side of the agent at the far edge.
func _meet_across_edges() -> void:
	var size := _grid.world.size
	var inner := _grid.world.high - Vector2.ONE * (1.001 * _reach)
	var outer := _grid.world.low.x + 1.001 * _reach
	var lap_x := _grid.cells.x
	var lap_z := _grid.cells.z * _grid.row_stride
	for slot: int in _keys.size():
		var point := _position[slot]
		if point.x > inner.x:
			_meet(slot, point - Vector3(size.x, 0.0, 0.0), _keys[slot] - lap_x, _all_lines, 0)
		if point.z > inner.y:
			var key := _keys[slot] - lap_z
			_meet(slot, point - Vector3(0.0, 0.0, size.y), key, _all_lines, 0)
			if point.x > inner.x:
				_meet(slot, point - Vector3(size.x, 0.0, size.y), key - lap_x, _all_lines, 0)
			if point.x < outer:
				_meet(slot, point - Vector3(-size.x, 0.0, size.y), key + lap_x, _all_lines, 0)


func _meet(slot: int, point: Vector3, key: int, lines: PackedInt64Array, least: int) -> void:
	var heading := _heading[slot]
	var last_key := key + 2 * _around.x + 1
	var seen := 0
	var offset_sum := Vector3.ZERO
	var heading_sum := Vector3.ZERO
	for line: int in lines:
		var from := maxi(least, _keys.bsearch(key + line))
		for other: int in range(from, _keys.bsearch(last_key + line)):
			if point.distance_squared_to(_position[other]) >= _reach_squared:
				continue
			var offset := _position[other] - point
			var squared := offset.length_squared()
			if squared < _perception_squared:
				var theirs := _heading[other]
				var sees := true
				var is_seen := true
				if not _sees_all_round:
					var rim := squared * _view_factor
					var ahead := offset.dot(heading)
					sees = ahead * absf(ahead) >= rim
					ahead = offset.dot(theirs)
					is_seen = ahead * absf(ahead) <= -rim
				if sees:
					seen += 1
					offset_sum += offset
					heading_sum += theirs
				if is_seen:
					_neighbors[other] += 1
					_offset_sum[other] -= offset
					_heading_sum[other] += heading
			if squared < _near_squared:
				if squared < _separation_squared:
					var push := offset * (_inverse_separation_squared - 1.0 / (squared + _softening))
					_push[slot] += push
					_push[other] -= push
				if squared < _touch_squared:
					_touching[slot] += 1
					_touching[other] += 1
	if seen > 0:
		_neighbors[slot] += seen
		_offset_sum[slot] += offset_sum
		_heading_sum[slot] += heading_sum
