extends RefCounted
## The game's way into a simulation, in metres and seconds.
##
## Things go by id or by name. A call that makes no sense reports an error and changes nothing. With
## no simulation, as while a recording plays, no agent heeds a call: a game's code serves for both.

const FwMarker := preload("../scene/marker.gd")
const FwMinds := preload("../machines/minds.gd")
const FwSimulation := preload("../simulation.gd")

## In place of an agent's number.
const ALL := -1

var marker_names := PackedStringArray()

var _simulation: FwSimulation
var _markers: Array[FwMarker]
var _marker_ids := PackedStringArray()


func _init(simulation: FwSimulation, markers: Array[FwMarker]) -> void:
	_simulation = simulation
	_markers = markers
	for marker: FwMarker in markers:
		_marker_ids.append(marker.id)
		marker_names.append(marker.name)


## The place of the item with that id, or else of the first with that name, or else -1.
static func index_of(
	kind: String, wanted: String, ids: PackedStringArray, names: PackedStringArray
) -> int:
	var index := ids.find(wanted) if ids.has(wanted) else names.find(wanted)
	if index < 0:
		_complain('there is no %s "%s" among %s' % [kind, wanted, names])
	return index


## Says whether there is such a marker.
func move_marker(marker: String, place: Vector3, keeps_height := false) -> bool:
	var found := _marker(marker)
	if found and _require(place.is_finite(), "a place must be finite"):
		found.position = Vector3(place.x, found.position.y if keeps_height else place.y, place.z)
	return found != null


func marker_position(marker: String) -> Vector3:
	var found := _marker(marker)
	return found.position if found else Vector3.ZERO


func send_within(message: String, centre: Vector3, radius: float, delay: float) -> void:
	var is_a_place := centre.is_finite() and radius >= 0.0
	if _require(is_a_place, "a place must be finite, and its radius 0 or more") and _can_wait(delay):
		_simulation.post.write(message, delay).to_all_within("", centre, radius)


## Flocks are counted in the scene's order.
func send(flock: int, agent: int, message: String, delay: float) -> void:
	if _can_wait(delay) and (agent == ALL or _has_agent(flock, agent)):
		_simulation.post.write(message, delay).to_agent(_simulation.flocks[flock].traits.id, agent)


func force(flock: int, agent: int, state: String) -> void:
	var minds := _minds(flock)
	var index := index_of("state", state, minds.state_ids, minds.state_names) if minds else -1
	if index >= 0:
		for each: int in _agents(flock, agent):
			minds.force(each, index)


func set_variable(flock: int, agent: int, variable: String, value: float) -> void:
	var index := _variable(flock, variable)
	if index >= 0 and _require(not is_nan(value), "a value must be a number"):
		var minds := _minds(flock)
		for each: int in _agents(flock, agent):
			minds.assign(each, index, value)


func get_variable(flock: int, agent: int, variable: String) -> float:
	var index := _variable(flock, variable)
	return _minds(flock).values[index][agent] if index >= 0 and _has_agent(flock, agent) else 0.0


static func _complain(complaint: String) -> void:
	push_error("Flockwright: " + complaint)


static func _require(holds: bool, complaint: String) -> bool:
	if not holds:
		_complain(complaint)
	return holds


func _can_wait(delay: float) -> bool:
	var is_a_delay := delay >= 0.0 and is_finite(delay)
	return _require(is_a_delay, "a delay must be 0 or more") and _simulation != null


func _marker(marker: String) -> FwMarker:
	var index := index_of("marker", marker, _marker_ids, marker_names)
	return _markers[index] if index >= 0 else null


func _minds(flock: int) -> FwMinds:
	if not _simulation:
		return null
	var live := _simulation.flocks[flock]
	if not live.machine:
		_complain('flock "%s" has no state machine' % live.traits.name)
	return live.machine.minds if live.machine else null


func _variable(flock: int, variable: String) -> int:
	var minds := _minds(flock)
	return index_of("variable", variable, minds.variable_ids, minds.variable_names) if minds else -1


func _has_agent(flock: int, agent: int) -> bool:
	var traits := _simulation.flocks[flock].traits
	if agent < 0 or agent >= traits.count:
		_complain('flock "%s" has %d agents, and no %d' % [traits.name, traits.count, agent])
	return agent >= 0 and agent < traits.count


func _agents(flock: int, agent: int) -> PackedInt32Array:
	if agent == ALL:
		return PackedInt32Array(range(_simulation.flocks[flock].traits.count))
	return PackedInt32Array([agent] if _has_agent(flock, agent) else [])
