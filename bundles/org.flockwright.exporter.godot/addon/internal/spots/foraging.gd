extends "../agents/batch_pass.gd"
## Has the agents of one flock take, use and give up the spots of one zone, by their numbers.

const FwSpec := preload("../scene/spec.gd")
const FwSpotPatch := preload("spot_patch.gd")
const FwTraits := preload("../scene/traits.gd")

var _patch: FwSpotPatch
var _flock: FwTraits
var _held: PackedInt32Array
var _slot_of_agent := PackedInt32Array()
## For each state, whether it steers to the spots, and whether it can fly there.
var _wants: Array[bool] = []
var _flies: Array[bool] = []


func _init(batch: FwBatch, patch: FwSpotPatch, flock: FwTraits, states: Array[FwTraits]) -> void:
	super(batch)
	_patch = patch
	_flock = flock
	_held = patch.held_by(flock)
	_slot_of_agent.resize(flock.count)
	for state: FwTraits in states:
		var wants := false
		for behavior: FwSpec in state.active(["arrive", "seek", "pursue"]):
			wants = wants or behavior.text("target") == patch.zone.id
		_wants.append(wants)
		_flies.append(state.spatial)


func is_wanted() -> bool:
	return _wants.has(true)


## An agent keeps its spot while its state steers there, or while it stays there.
func advance(state_of: PackedInt32Array) -> void:
	for slot: int in _number.size():
		_slot_of_agent[_number[slot]] = slot
	for agent: int in _number.size():
		var slot := _slot_of_agent[agent]
		var state := state_of[agent]
		var spot := _held[agent]
		if spot != FwSpotPatch.NONE:
			var is_there := _patch.is_within_reach(spot, _flock, _position[slot])
			if not (_patch.use(spot) if is_there else not _wants[state]):
				continue
			_patch.release(spot)
			_held[agent] = FwSpotPatch.NONE
		if _wants[state] and (_flies[state] or _is_level_with(_position[slot].y)):
			_held[agent] = _patch.take(_patch.nearest_free(_position[slot]))


func _is_level_with(height: float) -> bool:
	return absf(_patch.zone.bottom - maxf(0.0, height - _flock.radius)) <= 2.0 * _flock.radius
