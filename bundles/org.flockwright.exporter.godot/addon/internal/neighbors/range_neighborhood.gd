extends "neighborhood.gd"
## The neighbours within a radius, for one agent at a time. So it can heed walls, and the cap.

var _whole: FwVicinity
var _far: FwVicinity
var _near: FwVicinity


func gather() -> void:
	_batch.forget_neighbors()
	if _whole.is_crowded():
		_gather_samples()
		return
	for slot: int in _position.size():
		if _whole.search(_position[slot]) > 1:
			_visit(slot, _whole.slots, _whole.offsets, _perception_squared, _separation_squared)


func _start(_flock: FwTraits) -> void:
	_whole = FwVicinity.new(_grid, _reach)
	_far = FwVicinity.new(_grid, sqrt(_perception_squared))
	_near = FwVicinity.new(_grid, sqrt(maxf(_separation_squared, _touch_squared)))


## The near flockmates get a search of their own, so they stay exact when the cap thins the far ones.
func _gather_samples() -> void:
	for slot: int in _position.size():
		if _perception_squared > 0.0:
			_far.sample(_position[slot])
			_visit(slot, _far.slots, _far.offsets, _perception_squared, 0.0)
			_neighbors[slot] *= _far.stride
			_offset_sum[slot] *= _far.stride
			_heading_sum[slot] *= _far.stride
		_near.sample(_position[slot])
		_visit(slot, _near.slots, _near.offsets, 0.0, _separation_squared)
		_push[slot] *= _near.stride
		_touching[slot] *= _near.stride
