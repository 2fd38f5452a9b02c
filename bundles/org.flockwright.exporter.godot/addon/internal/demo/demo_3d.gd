extends Node3D
## Shows a scene in 3D, with a camera that orbits and a player that walks.

const FwFlockwright3D := preload("../../flockwright_3d.gd")
const FwFlockwrightFlock3D := preload("../../flockwright_flock_3d.gd")
const FwHud := preload("hud.gd")

const RADIANS_PER_PIXEL := 0.005
## The sun is set for the Compatibility renderer, in which a light with shadows is far brighter.
const SUN_IN_OTHER_RENDERERS := 6.0

var _zoom := 1.0
var _yaw := 0.0
var _pitch := -0.75

@onready var _scene := $Flocks as FwFlockwright3D
@onready var _player := $Player as CharacterBody3D
@onready var _body := get_node_or_null("Player/Body") as Node3D
@onready var _camera := $Camera as Camera3D
@onready var _sun := $Sun as DirectionalLight3D
@onready var _bounds := _scene.data._bounds
@onready var _middle := Vector3(_bounds.get_center().x, 0.0, _bounds.get_center().y)


func _ready() -> void:
	var marker := FwHud.marker_of_the_player(_scene._director)
	_player.visible = not marker.is_empty()
	if _player.visible:
		_player.global_position = _scene.get_marker_position(marker)
		_scene.bind_marker(marker, _player)
	else:
		_player.position = _middle
	if RenderingServer.get_current_rendering_method() != "gl_compatibility":
		_sun.light_energy *= SUN_IN_OTHER_RENDERERS
	var keys := "Right button: orbit    Wheel: zoom    Tab: 2D"
	($Hud/Text as FwHud).describe(_scene._director.show.flocks, _player.visible, keys)
	_frame()


func _process(_delta: float) -> void:
	_frame()


func _physics_process(delta: float) -> void:
	var keys := FwHud.pressed_direction().rotated(-_yaw)
	var direction := Vector3(keys.x, 0.0, keys.y)
	if Input.is_mouse_button_pressed(MOUSE_BUTTON_LEFT):
		var ray := _camera.project_ray_normal(get_viewport().get_mouse_position())
		if ray.y < 0.0:
			var goal := _camera.position + ray * ((_player.position.y - _camera.position.y) / ray.y)
			direction = (goal - _player.position).limit_length(1.0)
	if _player.visible:
		_player.velocity = direction * FwHud.WALKING_SPEED
		_player.move_and_slide()
	elif _zoom > 1.0:
		_player.position += direction * (_bounds.size.y / _zoom * delta)


func _unhandled_input(event: InputEvent) -> void:
	_zoom = FwHud.zoomed(_zoom, event)
	var motion := event as InputEventMouseMotion
	if motion and motion.button_mask & MOUSE_BUTTON_MASK_RIGHT:
		_yaw -= motion.relative.x * RADIANS_PER_PIXEL
		_pitch = clampf(_pitch - motion.relative.y * RADIANS_PER_PIXEL, -1.5, -0.1)


## Shows the whole level, or as the view zooms in, what is round the player.
func _frame() -> void:
	var screen := get_viewport().get_visible_rect().size
	var slope := tan(deg_to_rad(_camera.fov / 2.0))
	_camera.basis = Basis.from_euler(Vector3(_pitch, _yaw, 0.0))
	var distance := _distance_that_fits(Vector2(slope * screen.aspect(), slope)) / _zoom
	var focus := _player.position.lerp(_middle, 1.0 / (_zoom * _zoom))
	_camera.position = focus + _camera.basis.z * distance
	_camera.near = distance / 20.0
	_camera.far = distance + 2.0 * _bounds.size.length()
	_sun.directional_shadow_max_distance = 2.0 * distance
	_enlarge(screen.y / (2.0 * slope * distance))


func _enlarge(pixels_per_metre: float) -> void:
	if _body:
		_body.scale = Vector3.ONE * FwHud.enlargement_of_the_player(pixels_per_metre)
	for flock: FwFlockwrightFlock3D in _scene._flocks:
		if is_instance_valid(flock) and not (flock.mesh or flock.agent_scene):
			var factor := FwHud.enlargement(flock._troupe.poses, pixels_per_metre, _bounds)
			flock.model_transform.basis = Basis.from_scale(Vector3.ONE * factor)


## The slopes are those of the view's edges.
func _distance_that_fits(slopes: Vector2) -> float:
	var half := _bounds.size / 2.0
	var distance := 0.0
	for point: Vector3 in [
		Vector3(half.x, 0.0, half.y),
		Vector3(half.x, 0.0, -half.y),
		Vector3(-half.x, 0.0, half.y),
		Vector3(-half.x, 0.0, -half.y),
		Vector3(0.0, _scene.data._flight_height, -half.y / 2.0),
	]:
		var seen := point * _camera.basis
		distance = maxf(distance, seen.z + maxf(absf(seen.x) / slopes.x, absf(seen.y) / slopes.y))
	return 1.04 * distance
