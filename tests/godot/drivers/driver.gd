extends Node
## Plays the part of a game's code, and tells the tests what it saw. They do the judging.

const Flocks2D := preload("res://addons/flockwright/flockwright_2d.gd")
const Flocks3D := preload("res://addons/flockwright/flockwright_3d.gd")
const Flock2D := preload("res://addons/flockwright/flockwright_flock_2d.gd")
const Flock3D := preload("res://addons/flockwright/flockwright_flock_3d.gd")

const STEP := 1.0 / 60.0


func _ready() -> void:
	await get_tree().process_frame
	await _drive()
	tell("the end", true)
	get_tree().quit()


func _drive() -> void:
	await get_tree().process_frame


## It goes in Base64, so that it may hold any character.
static func tell(subject: String, value: Variant) -> void:
	print("saw %s: %s" % [subject, Marshalls.utf8_to_base64("=" + str(value))])


## A scene of an export, such as "doves/demo_3d".
static func instantiate(scene: String) -> Node:
	return (load("res://flockwright/%s.tscn" % scene) as PackedScene).instantiate()


## Starts flocks that wait for [method play], and that keep up however slow the machine is.
func start(scene: String, parent: Node = self, mode := "Automatic") -> Node:
	var flocks := instantiate(scene)
	flocks.set("playing", false)
	flocks.set("frame_budget", 0.0)
	flocks.set("mode", mode)
	parent.add_child(flocks)
	return flocks


static func play(flocks: Node, seconds: float) -> void:
	for step: int in roundi(seconds / STEP):
		flocks.call("advance", STEP)


static func positions_of(flock: Flock3D) -> PackedVector3Array:
	var positions := PackedVector3Array()
	for agent: int in flock.get_agent_count():
		positions.append(flock.get_agent_transform(agent).origin)
	return positions


## Works in 2D and in 3D.
static func states_of(flock: Node) -> String:
	var states := PackedStringArray()
	for agent: int in flock.call("get_agent_count"):
		states.append(flock.call("get_agent_state", agent))
	return " ".join(states)


func photograph(title: String, view: Viewport) -> void:
	await get_tree().process_frame
	await RenderingServer.frame_post_draw
	var png := view.get_texture().get_image().save_png_to_buffer()
	print("picture %s %s" % [title, Marshalls.raw_to_base64(png)])
