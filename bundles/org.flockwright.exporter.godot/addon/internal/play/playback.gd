extends "show.gd"
## Plays a simulation in whole fixed steps, so that the run is the same at any frame rate, and
## gives poses between the last two, so that the motion is smooth.

const FwBatch := preload("../agents/batch.gd")
const FwLiveMachine := preload("../machines/live_machine.gd")
const FwSimulation := preload("../simulation.gd")

## A longer frame is played as this many seconds, or catching up would make the next longer still.
const LONGEST_FRAME := 0.25
## Frames that add up to a step but for rounding count as one, in steps.
const ROUNDING := 1e-6

var _simulation: FwSimulation
## The time that is not simulated yet, in steps.
var _pending := 0.0


func _init(simulation: FwSimulation) -> void:
	_simulation = simulation
	faults = simulation.faults
	if faults.is_empty():
		for index: int in simulation.flocks.size():
			flocks.append(FwPoses.new(simulation.casts[index]))
			flocks[index].states = simulation.flocks[index].state_of
			_capture(simulation.flocks[index].agents, flocks[index])
			_capture(simulation.flocks[index].agents, flocks[index])


func advance(seconds: float, budget_seconds: float) -> void:
	super(seconds, budget_seconds)
	_pending += minf(seconds, LONGEST_FRAME) / _simulation.world.time_step
	var steps := int(_pending + ROUNDING)
	_pending -= steps
	var deadline := Time.get_ticks_usec() + budget_seconds * 1e6
	for step: int in steps:
		_simulation.step()
		for index: int in flocks.size():
			_capture(_simulation.flocks[index].agents, flocks[index])
			if _simulation.flocks[index].machine:
				_note_changes(_simulation.flocks[index].machine, flocks[index])
		if budget_seconds > 0.0 and Time.get_ticks_usec() > deadline:
			break
	for poses: FwPoses in flocks:
		poses.share = maxf(0.0, _pending)


func _capture(agents: FwBatch, poses: FwPoses) -> void:
	poses.swap()
	var from_position := agents.position
	var from_heading := agents.heading
	var position := poses.later_position
	var heading := poses.later_heading
	var slot := 0
	for agent: int in agents.number:
		position[agent] = from_position[slot]
		heading[agent] = from_heading[slot]
		slot += 1
	for agent: int in agents.jumped:
		poses.jump(agent)


func _note_changes(machine: FwLiveMachine, poses: FwPoses) -> void:
	for change: Vector3i in machine.changes:
		if change.x >= 0:
			poses.changes.append(change)
		else:
			for agent: int in poses.cast.count:
				poses.changes.append(Vector3i(agent, change.y, change.z))
