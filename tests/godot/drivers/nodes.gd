extends "driver.gd"
## Uses the add-on as a game's code does: by the names of its classes, and rightly and wrongly.


func _drive() -> void:
	tell("project", ProjectSettings.get_setting("application/config/name"))
	tell("system's locale", OS.get_locale())
	var odd_scene := get_tree().current_scene.scene_file_path.get_base_dir().get_file()
	get_tree().unload_current_scene()
	for dimension: String in ["3d", "2d"]:
		_read_names(odd_scene, dimension)
		_command(dimension)
		_restart_in_a_signal(dimension)
	_by_class_name()
	for frames: int in [15, 60, 144]:
		_follow_a_dove("path at %d fps" % frames, frames)
	for locale: String in ["de", "tr", "ko"]:
		TranslationServer.set_locale(locale)
		_follow_a_dove("path in " + locale, 60)
	_overload()
	_misuse()


func _read_names(scene: String, dimension: String) -> void:
	var names := FileAccess.get_file_as_string("res://name.txt")
	var demo := instantiate("%s/demo_%s" % [scene, dimension])
	add_child(demo)
	var flocks := demo.get_node("Flocks")
	var flock: Node = flocks.call("get_flock", names)
	tell("odd flocks in " + dimension, flocks.get_child_count())
	tell("odd state in " + dimension, flock.call("get_agent_state", 0))
	tell("odd clip in " + dimension, flock.call("get_agent_clip", 0))
	tell("odd variable in " + dimension, flock.call("get_variable", names, 0))
	tell("odd marker in " + dimension, flocks.call("get_marker_position", names))
	demo.free()


func _command(dimension: String) -> void:
	var flocks := start("sentries/flocks_" + dimension)
	var flock: Node = flocks.call("get_flock", "Sentries")
	flock.connect(
		"state_changed",
		func(agent: int, from: String, to: String) -> void:
			tell("signal in " + dimension, "%d %s %s" % [agent, from, to])
	)
	var note := func(subject: String) -> void:
		play(flocks, 0.05)
		tell("%s in %s" % [subject, dimension], states_of(flock))
	flock.call("send", "alarm", 1)
	note.call("sent to one")
	tell("clip in " + dimension, flock.call("get_agent_clip", 1))
	flock.call("force_state", "Idle", 1)
	flock.call("send", "alarm", -1, 0.5)
	note.call("forced")
	play(flocks, 0.5)
	note.call("sent to all")
	flock.call("set_variable", "calm", 7.0, 2)
	note.call("calmed")
	tell("variable in " + dimension, flock.call("get_variable", "calm", 2))
	flock.call("set_variable", "calm", 1.0)
	note.call("all calmed")
	flock.call("set_variable", "calm", 0.0)
	flocks.call("send_within", "alarm", flock.call("get_agent_transform", 0).origin, 0.4)
	note.call("sent within")
	flocks.call("move_marker", "Thief", flock.call("get_agent_transform", 2).origin)
	note.call("marker moved")
	flocks.free()


func _restart_in_a_signal(dimension: String) -> void:
	var flocks := start("sentries/flocks_" + dimension)
	var flock: Node = flocks.call("get_flock", "Sentries")
	flock.connect("state_changed", Callable(flocks, "restart").unbind(3))
	flock.call("send", "alarm")
	play(flocks, 0.05)
	tell("restarted in " + dimension, states_of(flock))
	flocks.free()


func _by_class_name() -> void:
	var flocks := Flockwright3D.new()
	flocks.data = load("res://flockwright/sentries/generated/data.tres") as FlockwrightData
	flocks.transform = Transform3D(Basis(Vector3.UP, PI / 2.0), Vector3(100.0, 5.0, 0.0))
	add_child(flocks)
	var flock: FlockwrightFlock3D = flocks.get_flock("Sentries")
	tell("agents of a node made in code", flock.get_agent_count())
	tell("marker of a turned node", flocks.get_marker_position("Thief"))
	flocks.free()


func _follow_a_dove(subject: String, frames: int) -> void:
	var flocks := start("hawk/flocks_3d") as Flocks3D
	var doves := flocks.get_flock("Doves")
	var path := PackedVector3Array()
	for frame: int in frames:
		flocks.advance(1.0 / frames)
		path.append(doves.get_agent_transform(7).origin)
	tell(subject, path)
	flocks.free()


func _overload() -> void:
	var flocks := start("hawk/flocks_3d") as Flocks3D
	flocks.frame_budget = 0.001
	flocks.advance(0.2)
	flocks.advance(0.2)
	tell("dove over budget", flocks.get_flock("Doves").get_agent_transform(7).origin)
	flocks.agent_limit = 9
	flocks.restart()
	tell("limited doves", flocks.get_flock("Doves").get_agent_count())
	flocks.free()


func _misuse() -> void:
	var flocks := start("sentries/flocks_3d") as Flocks3D
	var flock := flocks.get_flock("Sentries")
	flocks.get_flock("Nobody")
	flocks.move_marker("Nothing", Vector3.ZERO)
	flocks.move_marker("Thief", Vector3(NAN, 0.0, 0.0))
	flocks.advance(-1.0)
	flock.force_state("Asleep")
	flock.set_variable("calm", NAN)
	flock.send("alarm", 3)
	flock.get_agent_state(-2)
	play(flocks, 0.05)
	tell("after misuse", states_of(flock))
	flocks.data = flocks.data.duplicate()
	var sound: String = flocks.data._scene
	var farthest := '"neighborhood": {"type": "farthest", "count": 7, "cellSize": 0}, "viewAngle"'
	for scene: String in [
		sound.replace('"cohesion"', '"juggle"'), sound.replace('"viewAngle"', farthest), "{"
	]:
		flocks.data._scene = scene
		flocks.restart()
		flocks.advance(STEP)
		tell("agents of a scene that is refused", flock.get_agent_count())
	flocks.free()
	start("sentries/flocks_3d", self, "Baked").free()
