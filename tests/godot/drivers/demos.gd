extends "driver.gd"
## Runs a new project as a designer would, and then shows the demos of every scene in it.

## How long to play each before its picture, in seconds.
const WARM_UP: Dictionary[String, float] = {"boids": 2.0, "currents": 6.0, "march": 5.0}


func _drive() -> void:
	tell("main scene", get_tree().current_scene.scene_file_path)
	await _walk("3d", KEY_W)
	_press(KEY_TAB, true)
	_press(KEY_TAB, false)
	await get_tree().scene_changed
	tell("scene after tab", get_tree().current_scene.scene_file_path)
	await _walk("2d", KEY_RIGHT)
	get_tree().unload_current_scene()
	for scene: String in DirAccess.get_directories_at("res://flockwright"):
		await _show(scene, "3d")
		await _show(scene, "2d")


func _walk(dimension: String, key: Key) -> void:
	var flocks := get_tree().current_scene.get_node("Flocks")
	tell("marker in " + dimension, flocks.call("get_marker_position", "Player"))
	var first_dove: Node = flocks.call("get_flock", "Doves")
	var before: Variant = first_dove.call("get_agent_transform", 0)
	_press(key, true)
	for frame: int in 20:
		await get_tree().physics_frame
	_press(key, false)
	await get_tree().process_frame
	await get_tree().process_frame
	tell("walked marker in " + dimension, flocks.call("get_marker_position", "Player"))
	tell("doves move in " + dimension, before != first_dove.call("get_agent_transform", 0))


func _show(scene: String, dimension: String) -> void:
	var demo := instantiate("%s/demo_%s" % [scene, dimension])
	var flocks := demo.get_node("Flocks")
	flocks.set("playing", false)
	add_child(demo)
	play(flocks, WARM_UP.get(scene, 0.5) as float)
	await photograph("%s-%s" % [scene, dimension], get_viewport())
	demo.free()


static func _press(key: Key, is_down: bool) -> void:
	var event := InputEventKey.new()
	event.physical_keycode = key
	event.pressed = is_down
	Input.parse_input_event(event)
