extends RefCounted
## The state machine of one flock while it runs.

const FwDeed := preload("deed.gd")
const FwFormulas := preload("formulas.gd")
const FwLiveState := preload("live_state.gd")
const FwMailbox := preload("mailbox.gd")
const FwMinds := preload("minds.gd")
const FwPerceptions := preload("perceptions.gd")
const FwPilots := preload("../steering/pilots.gd")
const FwPost := preload("post.gd")
const FwSpec := preload("../scene/spec.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTransition := preload("transition.gd")
const FwWorld := preload("../scene/world.gd")

var minds: FwMinds
var mailbox: FwMailbox
var perceptions: FwPerceptions
## The last step's changes as (agent, from, to). The agent is -1 if the flock shares the machine.
var changes: Array[Vector3i] = []

var _world: FwWorld
var _number: PackedInt32Array
var _formulas: FwFormulas
var _states: Array[FwLiveState] = []
var _state_of: PackedInt32Array
var _forced: PackedInt32Array


func _init(machine: FwSpec, around: FwSurroundings, pilots: FwPilots, post: FwPost) -> void:
	_world = around.world
	_number = around.batch.number
	minds = FwMinds.new(machine, around.flock, _world)
	_state_of = minds.state
	_forced = minds.forced
	mailbox = FwMailbox.new(around.flock, around.stage.grids[around.flock.id], minds.is_shared)
	perceptions = FwPerceptions.new(around, minds, pilots)
	_formulas = FwFormulas.new(perceptions)
	for state: FwSpec in machine.children("states"):
		_states.append(FwLiveState.new(state, _formulas, minds, mailbox, post, around))


## Takes at most one transition for each agent, and runs the actions. All flocks must be sorted.
func think() -> void:
	changes.clear()
	if _number.is_empty():
		return
	_formulas.take_means(_number.size())
	if _world.steps == 0:
		for slot: int in _number.size():
			for deed: FwDeed in _states[_state_of[_number[slot]]].on_enter:
				deed.run(slot)
	if minds.is_shared:
		_follow_the_captain()
	else:
		_decide_alone()
	mailbox.forget()


func _follow_the_captain() -> void:
	var next := _decide(_number.find(FwMinds.CAPTAIN), FwMinds.CAPTAIN)
	if next != FwMinds.NONE:
		changes.append(Vector3i(-1, _state_of[FwMinds.CAPTAIN], next))
	for slot: int in _number.size():
		_act(slot, _number[slot], next)


func _decide_alone() -> void:
	for slot: int in _number.size():
		var agent := _number[slot]
		var next := _decide(slot, agent)
		if next != FwMinds.NONE:
			changes.append(Vector3i(agent, _state_of[agent], next))
		_act(slot, agent, next)
	changes.sort()


func _decide(slot: int, agent: int) -> int:
	var next := _forced[agent]
	if next != FwMinds.NONE:
		_forced[agent] = FwMinds.NONE
		return next
	for way: FwTransition in _states[_state_of[agent]].ways:
		next = way.attempt(slot, agent)
		if next != FwMinds.NONE:
			break
	return next


func _act(slot: int, agent: int, next: int) -> void:
	var state := _states[_state_of[agent]]
	if next != FwMinds.NONE:
		for deed: FwDeed in state.on_exit:
			deed.run(slot)
		minds.enter(agent, next, _world.time)
		state = _states[next]
		for deed: FwDeed in state.on_enter:
			deed.run(slot)
	for deed: FwDeed in state.each_step:
		deed.run(slot)
	minds.blend(agent, state.blend_gain)
