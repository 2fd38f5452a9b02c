extends Label
## Tells a newcomer the keys and what the flocks are doing, and switches between the two demos.

const FwPoses := preload("../play/poses.gd")

## The demo that Tab goes to.
@export_file("*.tscn") var other_demo := ""

var _keys := ""
var _flocks: Array[FwPoses] = []


## The marker that the player stands for: the one called Player, or else the first, or else none.
static func marker_of_the_player(markers: PackedStringArray) -> String:
	for marker: String in markers:
		if marker.to_lower() == "player":
			return marker
	return "" if markers.is_empty() else markers[0]


## The direction that the arrow keys or W, A, S and D ask for, on the screen.
static func pressed_direction() -> Vector2:
	return Vector2(
		_pressed(KEY_D, KEY_RIGHT) - _pressed(KEY_A, KEY_LEFT),
		_pressed(KEY_S, KEY_DOWN) - _pressed(KEY_W, KEY_UP)
	).normalized()


## The factor by which an event of the mouse's wheel brings the view nearer; 1 for any other event.
static func zoom_of(event: InputEvent) -> float:
	var button := event as InputEventMouseButton
	if button and button.pressed and button.button_index == MOUSE_BUTTON_WHEEL_UP:
		return 1.15
	if button and button.pressed and button.button_index == MOUSE_BUTTON_WHEEL_DOWN:
		return 1.0 / 1.15
	return 1.0


func describe(flocks: Array[FwPoses], has_player: bool, view_keys: String) -> void:
	_flocks = flocks
	_keys = ("WASD, arrows or left button: walk    " if has_player else "") + view_keys


func _process(_delta: float) -> void:
	var lines := PackedStringArray([_keys])
	for poses: FwPoses in _flocks:
		var counts := PackedStringArray()
		for state: int in poses.cast.state_names.size():
			if poses.states.has(state) and not poses.cast.state_names[state].is_empty():
				counts.append("%d %s" % [poses.states.count(state), poses.cast.state_names[state]])
		if not counts.is_empty():
			lines.append("%s: %s" % [poses.cast.name, ", ".join(counts)])
	text = "\n".join(lines)


func _unhandled_key_input(event: InputEvent) -> void:
	if event.is_pressed() and (event as InputEventKey).physical_keycode == KEY_TAB:
		get_tree().change_scene_to_file.call_deferred(other_demo)


static func _pressed(key: Key, other: Key) -> float:
	return float(Input.is_physical_key_pressed(key) or Input.is_physical_key_pressed(other))
