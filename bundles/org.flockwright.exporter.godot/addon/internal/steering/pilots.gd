extends "../agents/batch_pass.gd"
## Steers each agent by its state. While one state takes over from another, both steer, and the
## agent moves by the weighted mean of the two.

const FwAgents := preload("../agents/agents.gd")
const FwMinds := preload("../machines/minds.gd")
const FwPilot := preload("pilot.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTraits := preload("../scene/traits.gd")

var of_state: Array[FwPilot] = []

var _before: FwAgents
var _all: PackedInt32Array
var _slots_of_state: Array[PackedInt32Array] = []
var _blending := PackedInt32Array()
var _sum: FwAgents


func _init(states: Array[FwTraits], around: FwSurroundings) -> void:
	super(around.batch)
	for state: FwTraits in states:
		of_state.append(FwPilot.new(state, around))
		_slots_of_state.append(PackedInt32Array())
	_before = around.stage.grids[around.flock.id].sorted
	_all = PackedInt32Array(range(around.flock.count))
	_sum = FwAgents.new(around.flock.count if states.size() > 1 else 0)


## The minds are null for a flock with no machine.
func steer(minds: FwMinds) -> void:
	if of_state.size() == 1:
		of_state[0].steer(_all)
		return
	var states := of_state.size()
	var state_of := minds.state
	var shares := minds.shares
	_blending.clear()
	for slot: int in _all:
		var agent := _number[slot]
		if shares[agent * states + state_of[agent]] < 1.0:
			_blending.append(slot)
		else:
			_slots_of_state[state_of[agent]].append(slot)
	for state: int in states:
		if not _slots_of_state[state].is_empty():
			of_state[state].steer(_slots_of_state[state])
			_slots_of_state[state].clear()
	if not _blending.is_empty():
		_blend(shares)


func _blend(shares: PackedFloat32Array) -> void:
	var states := of_state.size()
	var velocity := _sum.velocity
	var heading := _sum.heading
	var aim := _sum.aim
	velocity.fill(Vector3.ZERO)
	heading.fill(Vector3.ZERO)
	aim.fill(Vector3.ZERO)
	for state: int in states:
		var slots := _slots_of_state[state]
		for slot: int in _blending:
			if shares[_number[slot] * states + state] > 0.0:
				slots.append(slot)
		if slots.is_empty():
			continue
		of_state[state].steer(slots)
		for slot: int in slots:
			var share := shares[_number[slot] * states + state]
			velocity[slot] += _velocity[slot] * share
			heading[slot] += _heading[slot] * share
			aim[slot] += _aim[slot] * share
			_velocity[slot] = _before.velocity[slot]
			_heading[slot] = _before.heading[slot]
			_aim[slot] = _before.aim[slot]
		slots.clear()
	for slot: int in _blending:
		_velocity[slot] = velocity[slot]
		_heading[slot] = heading[slot] / sqrt(heading[slot].length_squared() + 1e-12)
		_aim[slot] = aim[slot]
