extends "driver.gd"
## Runs a new project as a designer would, and then shows the demos of every scene in it.

## How long to play each before its picture, in seconds.
const WARM_UP: Dictionary[String, float] = {"currents": 3.0, "march": 2.0}
const BEFORE_THE_HEDGE := Vector3(28.0, 0.0, 49.0)


func _drive() -> void:
	tell("main scene", get_tree().current_scene.scene_file_path)
	await _walk("3d", KEY_W)
	var body_3d := get_tree().current_scene.get_node("Player") as CharacterBody3D
	body_3d.position = BEFORE_THE_HEDGE
	body_3d.move_and_collide(Vector3.FORWARD * 4.0)
	tell("stopped in 3d", body_3d.position.z)
	_press(KEY_TAB, true)
	_press(KEY_TAB, false)
	await get_tree().scene_changed
	tell("scene after tab", get_tree().current_scene.scene_file_path)
	await _walk("2d", KEY_RIGHT)
	var body_2d := get_tree().current_scene.get_node("Player") as CharacterBody2D
	body_2d.position = Vector2(BEFORE_THE_HEDGE.x, BEFORE_THE_HEDGE.z) * 16.0
	body_2d.move_and_collide(Vector2.UP * 64.0)
	tell("stopped in 2d", body_2d.position.y / 16.0)
	get_tree().unload_current_scene()
	for scene: String in DirAccess.get_directories_at("res://flockwright"):
		await _show(scene, "3d")
		await _show(scene, "2d")


func _walk(dimension: String, key: Key) -> void:
	var flocks := get_tree().current_scene.get_node("Flocks")
	tell("marker in " + dimension, flocks.call("get_marker_position", "Player"))
	var doves: Node = flocks.call("get_flock", "Doves")
	var before: Variant = doves.call("get_agent_transform", 0)
	_press(key, true)
	for frame: int in 20:
		await get_tree().physics_frame
	_press(key, false)
	await get_tree().process_frame
	await get_tree().process_frame
	tell("walked marker in " + dimension, flocks.call("get_marker_position", "Player"))
	tell("doves move in " + dimension, before != doves.call("get_agent_transform", 0))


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
