extends RefCounted
## What the 2D and the 3D node of a flock have in common: its poses, and the game's way into it.

const FwClips := preload("clips.gd")
const FwControls := preload("controls.gd")
const FwDirector := preload("director.gd")
const FwLook := preload("look.gd")
const FwPoses := preload("poses.gd")

## Spreads the agents' phases evenly.
const GOLDEN_SHARE := 0.618034

var poses: FwPoses
var look: FwLook
var controls: FwControls
## The flock's place in the scene.
var index: int
## One for each agent, if the flock is drawn with a scene of the designer's.
var puppets: Array[Node] = []

var _multimesh: MultiMesh


func _init(director: FwDirector, flock: int) -> void:
	index = flock
	poses = director.show.flocks[flock]
	look = director.look_of(poses.cast)
	controls = director.controls


func start_multimesh(format: MultiMesh.TransformFormat, mesh: Mesh) -> MultiMesh:
	dismiss()
	_multimesh = MultiMesh.new()
	_multimesh.transform_format = format
	# The Compatibility renderer multiplies by the instance's colour as soon as there is custom data.
	_multimesh.use_colors = true
	_multimesh.use_custom_data = true
	_multimesh.mesh = mesh
	_multimesh.instance_count = poses.cast.count
	for agent: int in poses.cast.count:
		_multimesh.set_instance_color(agent, Color.WHITE)
		_show_state(agent)
	return _multimesh


## Says whether the root of the scene is of the class that is needed.
func start_puppets(scene: PackedScene, root_class: String, parent: Node) -> bool:
	dismiss()
	for agent: int in poses.cast.count:
		var puppet := scene.instantiate()
		if not puppet.is_class(root_class):
			push_error("Flockwright: the root of %s must be a %s" % [scene.resource_path, root_class])
			puppet.free()
			return false
		puppets.append(puppet)
		parent.add_child(puppet)
		_show_state(agent)
	return true


func dismiss() -> void:
	for puppet: Node in puppets:
		if is_instance_valid(puppet):
			puppet.queue_free()
	puppets.clear()
	_multimesh = null


## Shows the last frame's changes of state, and emits a signal for each.
func announce(changed: Signal) -> void:
	var names := poses.cast.state_names
	for change: Vector3i in poses.changes.duplicate():
		_show_state(change.x)
		changed.emit(change.x, names[change.y], names[change.z])


func _show_state(agent: int) -> void:
	var phase := fmod(agent * GOLDEN_SHARE, 1.0)
	if _multimesh:
		var walks := float(look.walking_states.has(poses.state_of(agent)))
		_multimesh.set_instance_custom_data(agent, Color(poses.states[agent], walks, phase, 0.0))
	elif agent < puppets.size() and is_instance_valid(puppets[agent]):
		FwClips.play(puppets[agent], poses.clip_of(agent), phase)
