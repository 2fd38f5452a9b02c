extends "driver.gd"
## Plays the examples through the add-on's nodes, each until it has shown what it is about.

const LAWN := Vector3(36.0, 0.0, 30.0)
const RUNNING_SPEED := 6.0


func _drive() -> void:
	_doves()
	_hawk()
	_currents()


func _doves() -> void:
	var flocks := start("doves/flocks_3d") as Flocks3D
	var doves := flocks.get_flock("Doves")
	doves.state_changed.connect(_note_change.bind(doves))
	if _wait_for("Eating", flocks, doves):
		_wait_for("Flying", flocks, doves)
	flocks.free()


func _note_change(agent: int, from: String, to: String, doves: Flock3D) -> void:
	if agent == doves.get_agent_count() - 1:
		tell("doves change", "%s %s %s" % [from, to, doves.get_agent_clip(agent)])
		tell("doves on entering " + to, positions_of(doves))


func _hawk() -> void:
	var flocks := start("hawk/flocks_3d") as Flocks3D
	var doves := flocks.get_flock("Doves")
	var player := Node3D.new()
	add_child(player)
	player.position = flocks.get_marker_position("Player")
	flocks.bind_marker("Player", player)
	_wait_for("Eating", flocks, doves)
	play(flocks, 1.0)
	tell("doves left in peace", doves.get_agent_state(0))
	while doves.get_agent_state(0) == "Eating" and player.position != LAWN:
		player.position = player.position.move_toward(LAWN, RUNNING_SPEED * STEP)
		flocks.advance(STEP)
	tell("doves near the player", doves.get_agent_state(0))
	tell("hawk meanwhile", flocks.get_flock("Hawk").get_agent_state(0))
	tell("player", player.position)
	tell("startled doves", positions_of(doves))
	play(flocks, 2.0)
	tell("scattered doves", positions_of(doves))
	flocks.free()


func _currents() -> void:
	var flocks := start("currents/flocks_3d") as Flocks3D
	var crowd := flocks.get_flock("Crowd")
	play(flocks, 6.0)
	tell("crowd", positions_of(crowd))
	flocks.advance(STEP)
	tell("crowd a step later", positions_of(crowd))
	flocks.free()


static func _wait_for(state: String, flocks: Flocks3D, flock: Flock3D) -> bool:
	for step: int in 3600:
		flocks.advance(STEP)
		if flock.get_agent_state(0) == state:
			return true
	return false
