extends Node3D
## Shows a scene in 3D, with a camera that orbits and a player that walks.

const FwFlockwright3D := preload("../../flockwright_3d.gd")
const FwHud := preload("hud.gd")

## In m/s.
const WALKING_SPEED := 8.0
const RADIANS_PER_PIXEL := 0.005

var _zoom := 1.0
var _yaw := 0.0
var _pitch := -0.7

@onready var _scene := $Flocks as FwFlockwright3D
@onready var _player := $Player as CharacterBody3D
@onready var _camera := $Camera as Camera3D


func _ready() -> void:
	var marker := FwHud.marker_of_the_player(_scene._director.controls.marker_names)
	_player.visible = not marker.is_empty() and _scene._director.is_live
	if _player.visible:
		_player.global_position = _scene.get_marker_position(marker)
		_scene.bind_marker(marker, _player)
	var keys := "Right button: orbit    Wheel: zoom    Tab: 2D"
	($Hud/Text as FwHud).describe(_scene._director.show.flocks, _player.visible, keys)


func _process(_delta: float) -> void:
	var bounds := _scene.data.bounds
	var focus := Vector3(bounds.get_center().x, 0.0, bounds.get_center().y + 0.06 * bounds.size.y)
	if _player.visible:
		focus = _player.position.lerp(focus, 1.0 / (_zoom * _zoom))
	var distance := 1.2 * maxf(bounds.size.x / 1.3, bounds.size.y) / _zoom
	_camera.basis = Basis.from_euler(Vector3(_pitch, _yaw, 0.0))
	_camera.position = focus + _camera.basis.z * distance
	_camera.near = distance / 50.0
	_camera.far = distance + 2.0 * bounds.size.length()
	($Sun as DirectionalLight3D).directional_shadow_max_distance = 2.0 * distance


func _physics_process(_delta: float) -> void:
	if not _player.visible:
		return
	var keys := FwHud.pressed_direction().rotated(-_yaw)
	var direction := Vector3(keys.x, 0.0, keys.y)
	if Input.is_mouse_button_pressed(MOUSE_BUTTON_LEFT):
		var pointer := get_viewport().get_mouse_position()
		var ray := _camera.project_ray_normal(pointer)
		if ray.y < 0.0:
			var goal := _camera.position + ray * ((_player.position.y - _camera.position.y) / ray.y)
			direction = (goal - _player.position).limit_length(1.0)
	_player.velocity = direction * WALKING_SPEED
	_player.move_and_slide()


func _unhandled_input(event: InputEvent) -> void:
	_zoom = clampf(_zoom * FwHud.zoom_of(event), 1.0, 50.0)
	var motion := event as InputEventMouseMotion
	if motion and motion.button_mask & MOUSE_BUTTON_MASK_RIGHT:
		_yaw -= motion.relative.x * RADIANS_PER_PIXEL
		_pitch = clampf(_pitch - motion.relative.y * RADIANS_PER_PIXEL, -1.5, -0.1)
