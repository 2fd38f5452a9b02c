class_name FlockwrightFlock3D
extends MultiMeshInstance3D
## Draws one flock of the [Flockwright3D] that is its parent, and is the game's way to its agents.
##
## An agent keeps its number, counted from 0. States and variables go by name or by id. In a shader,
## INSTANCE_CUSTOM holds the place of the agent's state, whether it walks, and a phase from 0 to 1.

## An agent has entered a state. Of a flock that shares one machine, all agents do so together.
signal state_changed(agent: int, from: String, to: String)

const FwDefaultMeshes := preload("internal/play/default_meshes.gd")
const FwTroupe := preload("internal/play/troupe.gd")

## The id or the name of the flock.
@export var flock := ""
## Your own mesh, in place of the default one. Its front is +Z, as that of an imported model is.
@export var mesh: Mesh:
	set(value):
		mesh = value
		_dress()
## A scene for each agent, in place of the mesh. It plays the animations that are named as clips.
@export var agent_scene: PackedScene:
	set(value):
		agent_scene = value
		_dress()
## Turns, scales and shifts the mesh or the scene on its agent.
@export var model_transform := Transform3D.IDENTITY

var _troupe: FwTroupe


func get_agent_count() -> int:
	return _troupe.poses.cast.count if _troupe else 0


## The global transform as it is drawn now. It faces -Z, as nodes do.
func get_agent_transform(agent: int) -> Transform3D:
	if not (_troupe and _troupe.poses.has(agent)):
		return global_transform
	var pose := _pose(_troupe.poses.position_of(agent), _troupe.poses.heading_of(agent))
	return global_transform * pose.scaled_local(Vector3(-1.0, 1.0, -1.0))


## The name of an agent's state; empty if the flock has no machine.
func get_agent_state(agent: int) -> String:
	return _troupe.poses.state_of(agent) if _troupe else ""


## The animation that an agent's state asks for; it may be empty.
func get_agent_clip(agent: int) -> String:
	return _troupe.poses.clip_of(agent) if _troupe else ""


## Sends a message to one agent, or with -1 to all. It arrives in the step after the delay.
func send(message: String, agent := -1, delay := 0.0) -> void:
	if _troupe:
		_troupe.controls.send(_troupe.index, agent, message, delay)


## Has one agent, or with -1 all, enter a state in the next step, with the exit and enter actions.
func force_state(state: String, agent := -1) -> void:
	if _troupe:
		_troupe.controls.force(_troupe.index, agent, state)


## Sets a variable of one agent, or with -1 of all, within the variable's limits.
func set_variable(variable: String, value: float, agent := -1) -> void:
	if _troupe:
		_troupe.controls.set_variable(_troupe.index, agent, variable, value)


func get_variable(variable: String, agent: int) -> float:
	return _troupe.controls.get_variable(_troupe.index, agent, variable) if _troupe else 0.0


## It turns a model that faces +Z to a heading. Straight up, any way round will do.
static func _pose(place: Vector3, heading: Vector3) -> Transform3D:
	var left := Vector3(heading.z + 1e-12, 0.0, -heading.x).normalized()
	var ahead := heading.normalized() if heading else Vector3.BACK
	return Transform3D(left, ahead.cross(left), ahead, place)


func _take(troupe: FwTroupe) -> void:
	if _troupe:
		_troupe.dismiss()
	_troupe = troupe
	# It is interpolated already, in every frame.
	physics_interpolation_mode = Node.PHYSICS_INTERPOLATION_MODE_OFF
	multimesh = null
	_dress()


func _dress() -> void:
	if not _troupe:
		return
	if agent_scene and _troupe.start_puppets(agent_scene, "Node3D", self):
		multimesh = null
	else:
		var shown := mesh if mesh else FwDefaultMeshes.solid(_troupe.look, _troupe.poses.cast)
		multimesh = _troupe.start_multimesh(MultiMesh.TRANSFORM_3D, shown)
	_place_agents()


func _refresh() -> void:
	if _troupe:
		_place_agents()
		_troupe.announce(state_changed)


func _place_agents() -> void:
	var poses := _troupe.poses
	var earlier_position := poses.earlier_position
	var later_position := poses.later_position
	var earlier_heading := poses.earlier_heading
	var later_heading := poses.later_heading
	var share := poses.share
	var instances := multimesh
	for agent: int in later_position.size():
		var place := earlier_position[agent].lerp(later_position[agent], share)
		var pose := _pose(place, earlier_heading[agent].lerp(later_heading[agent], share))
		if instances:
			instances.set_instance_transform(agent, pose * model_transform)
		elif is_instance_valid(_troupe.puppets[agent]):
			(_troupe.puppets[agent] as Node3D).transform = pose * model_transform
