extends "driver.gd"
## Plays recordings by an uneven clock, and loads a baked glTF.

const FRAME := 0.37


func _drive() -> void:
	for scene: String in ["loop", "once"]:
		_replay(scene)
	_choose()
	_load_gltf()


func _replay(scene: String) -> void:
	var flocks := start(scene + "/flocks_3d", self, "Baked") as Flocks3D
	var plane := start(scene + "/flocks_2d", self, "Baked") as Flocks2D
	var flock := flocks.get_child(0) as Flock3D
	var heard := states_of(flock).split(" ")
	tell(scene + " marker", flocks.get_marker_position("Post"))
	flocks.finished.connect(tell.bind(scene + " finished", true))
	flock.state_changed.connect(func(agent: int, _from: String, to: String) -> void: heard[agent] = to)
	for frame: int in 30:
		flocks.move_marker("Post", flock.get_agent_transform(0).origin)
		flock.send("food")
		flocks.advance(FRAME)
		plane.advance(FRAME)
		var poses := PackedVector3Array()
		for agent: int in flock.get_agent_count():
			var pose := flock.get_agent_transform(agent)
			poses.append_array([pose.origin, -pose.basis.z])
		tell(scene + " poses", poses)
		tell(scene + " states", states_of(flock))
		tell(scene + " signalled states", " ".join(heard))
	tell(scene + " in 2d", (plane.get_child(0) as Flock2D).get_agent_transform(0).origin)
	flocks.free()
	plane.free()


func _choose() -> void:
	for mode: String in ["Automatic", "Live"]:
		var flocks := start("throng/flocks_3d", self, mode) as Flocks3D
		tell("throng when " + mode, (flocks.get_child(0) as Flock3D).get_agent_count())
		flocks.free()


func _load_gltf() -> void:
	var document := GLTFDocument.new()
	var state := GLTFState.new()
	tell("gltf", error_string(document.append_from_file("res://once.glb", state)))
	var scene := document.generate_scene(state)
	add_child(scene)
	var player := scene.get_node("AnimationPlayer") as AnimationPlayer
	player.play("Run")
	player.seek(2.0, true)
	var poses := PackedVector3Array()
	for agent: MeshInstance3D in scene.get_node("Flock").get_children():
		poses.append_array([agent.global_position, agent.global_basis.z])
	tell("gltf poses", poses)
	scene.free()
