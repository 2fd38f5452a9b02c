extends Label
## What the two demos share: it reads the keys, names them, and tells what the flocks are doing.

const FwDirector := preload("../play/director.gd")
const FwPoses := preload("../play/poses.gd")

## In m/s.
const WALKING_SPEED := 8.0
const ZOOM_PER_NOTCH := 1.15
const MOST_ZOOM := 50.0
## The least radius of a default shape on the screen, in pixels.
const VISIBLE_RADIUS := 3.0
## But it gets no larger than this share of the distance between evenly spread agents.
const SHARE_OF_SPACING := 0.25
## The least scale at which the player is drawn at its true size, in pixels for each metre.
const PLAYER_AT_TRUE_SIZE := 10.0

## The demo that Tab goes to.
@export_file("*.tscn") var other_demo := ""

var _keys := ""
var _flocks: Array[FwPoses] = []


## The marker that the player stands for: the one called Player, or else the first, or else none.
static func marker_of_the_player(director: FwDirector) -> String:
	var markers := director.controls.marker_names if director.is_live else PackedStringArray()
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


## The zoom after an event, which may be of the mouse's wheel.
static func zoomed(zoom: float, event: InputEvent) -> float:
	var button := event as InputEventMouseButton
	if button and button.pressed and button.button_index == MOUSE_BUTTON_WHEEL_UP:
		return minf(MOST_ZOOM, zoom * ZOOM_PER_NOTCH)
	if button and button.pressed and button.button_index == MOUSE_BUTTON_WHEEL_DOWN:
		return maxf(1.0, zoom / ZOOM_PER_NOTCH)
	return zoom


## From afar, agents are drawn larger than life, as in the editor, or a large level would look empty.
static func enlargement(poses: FwPoses, pixels_per_metre: float, bounds: Rect2) -> float:
	var room := SHARE_OF_SPACING * sqrt(bounds.get_area() / maxi(1, poses.cast.count))
	return maxf(1.0, minf(VISIBLE_RADIUS / pixels_per_metre, room) / poses.cast.radius)


static func enlargement_of_the_player(pixels_per_metre: float) -> float:
	return maxf(1.0, PLAYER_AT_TRUE_SIZE / pixels_per_metre)


func describe(flocks: Array[FwPoses], has_player: bool, view_keys: String) -> void:
	_flocks = flocks
	_keys = "WASD, arrows or left button: %s    %s" % ["walk" if has_player else "pan", view_keys]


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
