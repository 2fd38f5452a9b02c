class_name FlockwrightFlock2D
extends MultiMeshInstance2D
## Draws one flock of the [Flockwright2D] that is its parent, and is the game's way to its agents.
##
## For your own sprite, set the texture. Its front is +X. An agent keeps its number, counted from 0.
## States and variables go by name or by id. In a shader, INSTANCE_CUSTOM holds the place of the
## agent's state, whether it walks, and a phase from 0 to 1.

## An agent has entered a state. Of a flock that shares one machine, all agents do so together.
signal state_changed(agent: int, from: String, to: String)

const FwDefaultMeshes := preload("internal/play/default_meshes.gd")
const FwTroupe := preload("internal/play/troupe.gd")

## The id or the name of the flock.
@export var flock := ""
## A scene for each agent, in place of the texture. It plays the animations that are named as clips.
@export var agent_scene: PackedScene:
	set(value):
		agent_scene = value
		_dress()
## Turns, scales and shifts the texture or the scene on its agent.
@export var model_transform := Transform2D.IDENTITY
## For a sprite that is drawn from the side: it is mirrored to go left, and never turned.
@export var upright := false
## How far up the screen a flier is drawn, as a share of its height.
@export_range(0.0, 1.0, 0.01) var height_lift := 0.0

var _troupe: FwTroupe
var _pixels := 1.0
var _default_material: Material


func _init() -> void:
	texture_changed.connect(_dress)


func get_agent_count() -> int:
	return _troupe.poses.cast.count if _troupe else 0


## The global transform of an agent's place on the ground now. It faces +X.
func get_agent_transform(agent: int) -> Transform2D:
	if not (_troupe and _troupe.poses.has(agent)):
		return global_transform
	var place := _troupe.poses.position_of(agent) * _pixels
	var heading := _troupe.poses.heading_of(agent)
	return global_transform * Transform2D(atan2(heading.z, heading.x), Vector2(place.x, place.z))


## How high above the ground the middle of a flier is, in pixels. It is 0 for others.
func get_agent_height(agent: int) -> float:
	return _troupe.poses.position_of(agent).y * _pixels if _troupe and _troupe.poses.has(agent) else 0.0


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


func _take(troupe: FwTroupe, pixels_per_metre: float) -> void:
	if _troupe:
		_troupe.dismiss()
	_troupe = troupe
	_pixels = pixels_per_metre
	# It is interpolated already, in every frame.
	physics_interpolation_mode = Node.PHYSICS_INTERPOLATION_MODE_OFF
	multimesh = null
	_dress()


func _dress() -> void:
	if not _troupe:
		return
	if material == _default_material:
		material = null
	if agent_scene and _troupe.start_puppets(agent_scene, "Node2D", self):
		multimesh = null
	elif texture:
		var sprite := FwDefaultMeshes.sprite(texture.get_size())
		multimesh = _troupe.start_multimesh(MultiMesh.TRANSFORM_2D, sprite)
	else:
		var shape := FwDefaultMeshes.flat(_troupe.look, _troupe.poses.cast, _pixels)
		multimesh = _troupe.start_multimesh(MultiMesh.TRANSFORM_2D, shape)
		if not material:
			_default_material = FwDefaultMeshes.flat_material(_troupe.look)
			material = _default_material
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
		var place := earlier_position[agent].lerp(later_position[agent], share) * _pixels
		var heading := earlier_heading[agent].lerp(later_heading[agent], share)
		var origin := Vector2(place.x, place.z - height_lift * place.y)
		var pose := (
			Transform2D(Vector2.LEFT if heading.x < 0.0 else Vector2.RIGHT, Vector2.DOWN, origin)
			if upright
			else Transform2D(atan2(heading.z, heading.x), origin)
		)
		if instances:
			instances.set_instance_transform_2d(agent, pose * model_transform)
		elif is_instance_valid(_troupe.puppets[agent]):
			(_troupe.puppets[agent] as Node2D).transform = pose * model_transform
	# Godot keeps the rectangle that it culls by until the node is drawn anew.
	queue_redraw()
