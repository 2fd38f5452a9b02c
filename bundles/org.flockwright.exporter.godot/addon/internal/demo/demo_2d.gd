extends Node2D
## Shows a scene in 2D, with a camera that zooms and a player that walks.

const FwFlockwright2D := preload("../../flockwright_2d.gd")
const FwHud := preload("hud.gd")

## In m/s.
const WALKING_SPEED := 8.0

var _zoom := 1.0

@onready var _scene := $Flocks as FwFlockwright2D
@onready var _player := $Player as CharacterBody2D
@onready var _camera := $Camera as Camera2D


func _ready() -> void:
	var marker := FwHud.marker_of_the_player(_scene._director.controls.marker_names)
	_player.visible = not marker.is_empty() and _scene._director.is_live
	if _player.visible:
		_player.global_position = _scene.get_marker_position(marker)
		_scene.bind_marker(marker, _player)
	var keys := "Wheel: zoom    Tab: 3D"
	($Hud/Text as FwHud).describe(_scene._director.show.flocks, _player.visible, keys)


func _process(_delta: float) -> void:
	var pixels := _scene.data.pixels_per_metre
	var focus := _scene.data.bounds.get_center() * pixels
	var fit := 0.9 * get_viewport_rect().size / (_scene.data.bounds.size * pixels)
	_camera.position = _player.position.lerp(focus, 1.0 / (_zoom * _zoom)) if _player.visible else focus
	_camera.zoom = Vector2.ONE * (minf(fit.x, fit.y) * _zoom)


func _physics_process(_delta: float) -> void:
	if not _player.visible:
		return
	var pixels := _scene.data.pixels_per_metre
	var direction := FwHud.pressed_direction()
	if Input.is_mouse_button_pressed(MOUSE_BUTTON_LEFT):
		direction = ((get_global_mouse_position() - _player.position) / pixels).limit_length(1.0)
	_player.velocity = direction * (WALKING_SPEED * pixels)
	_player.move_and_slide()


func _unhandled_input(event: InputEvent) -> void:
	_zoom = clampf(_zoom * FwHud.zoom_of(event), 1.0, 50.0)
