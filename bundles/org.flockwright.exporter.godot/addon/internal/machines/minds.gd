extends RefCounted
## What the agents of a flock remember for their machine. Arrays go by number, not by slot.

const FwSpec := preload("../scene/spec.gd")
const FwTraits := preload("../scene/traits.gd")
const FwWorld := preload("../scene/world.gd")

const NONE := -1
## The agent whose values a machine for a whole flock reads.
const CAPTAIN := 0

## Whether the captain decides, and the whole flock changes state with it.
var is_shared: bool
var state_ids := PackedStringArray()
var state_names := PackedStringArray()
var variable_ids := PackedStringArray()
var variable_names := PackedStringArray()

var state := PackedInt32Array()
var previous := PackedInt32Array()
## The state that the game has asked for, to enter in the next step.
var forced := PackedInt32Array()
var entered_at := PackedFloat64Array()
## How many states it has entered.
var visits := PackedInt32Array()
## A bit for each transition that is open, but whose chance came out against it.
var declined := PackedInt64Array()
## For each agent, how much say each state has. They add up to 1.
var shares := PackedFloat32Array()
## For each variable, the value of each agent.
var values: Array[PackedFloat32Array] = []

var _limits := PackedVector2Array()


func _init(machine: FwSpec, flock: FwTraits, world: FwWorld) -> void:
	is_shared = machine.choice("scope", ["flock", "agent"]) == "flock"
	for each: FwSpec in machine.children("states"):
		state_ids.append(each.text("id"))
		state_names.append(each.text("name"))
	var start := state_ids.find(machine.text("start"))
	for agent: int in flock.count:
		state.append(start)
		previous.append(NONE)
		forced.append(NONE)
		entered_at.append(0.0)
		visits.append(1)
		declined.append(0)
		for index: int in state_ids.size():
			shares.append(float(index == start))
	for variable: FwSpec in machine.children("variables"):
		_add_variable(variable, flock, world)


## The value is kept within the variable's limits.
func assign(agent: int, variable: int, value: float) -> void:
	values[variable][agent] = clampf(value, _limits[variable].x, _limits[variable].y)


func force(agent: int, next: int) -> void:
	forced[CAPTAIN if is_shared else agent] = next


func enter(agent: int, next: int, time: float) -> void:
	if next != state[agent]:
		previous[agent] = state[agent]
	state[agent] = next
	entered_at[agent] = time
	declined[agent] = 0
	visits[agent] += 1


## Gives the agent's state more say. The others give way together, so a blend cut short has no jump.
func blend(agent: int, gain: float) -> void:
	var first := agent * state_ids.size()
	var own := first + state[agent]
	var before := shares[own]
	if before < 1.0:
		var after := FwSpec.single(minf(1.0, before + gain))
		var rest := (1.0 - after) / (1.0 - before)
		for at: int in range(first, first + state_ids.size()):
			shares[at] *= rest
		shares[own] = after


func _add_variable(variable: FwSpec, flock: FwTraits, world: FwWorld) -> void:
	var index := values.size()
	variable_ids.append(variable.text("id"))
	variable_names.append(variable.text("name"))
	_limits.append(Vector2(variable.number("least"), variable.number("most")))
	values.append(PackedFloat32Array())
	values[index].resize(flock.count)
	var dice := world.dice(flock.id, "initial " + variable.text("id"))
	var initial := variable.number("initial")
	var spread := variable.number("spread")
	for agent: int in flock.count:
		assign(agent, index, initial + FwSpec.single(spread * dice.unit(agent, 0)))
