extends Node2D
## Shows a scene in 2D, with a camera that zooms and a player that walks.

const FwFlockwright2D := preload("../../flockwright_2d.gd")
const FwFlockwrightFlock2D := preload("../../flockwright_flock_2d.gd")
const FwHud := preload("hud.gd")

var _zoom := 1.0

@onready var _scene := $Flocks as FwFlockwright2D
@onready var _player := $Player as CharacterBody2D
@onready var _body := get_node_or_null("Player/Body") as Node2D
@onready var _camera := $Camera as Camera2D
@onready var _pixels := _scene._pixels
@onready var _bounds := Transform2D.IDENTITY.scaled(Vector2.ONE * _pixels) * _scene.data._bounds


func _ready() -> void:
	var marker := FwHud.marker_of_the_player(_scene._director)
	_player.visible = not marker.is_empty()
	if _player.visible:
		_player.global_position = _scene.get_marker_position(marker)
		_scene.bind_marker(marker, _player)
	else:
		_player.position = _bounds.get_center()
	var keys := "Wheel: zoom    Tab: 3D"
	($Hud/Text as FwHud).describe(_scene._director.show.flocks, _player.visible, keys)
	_frame()


func _process(_delta: float) -> void:
	_frame()


func _physics_process(delta: float) -> void:
	var direction := FwHud.pressed_direction()
	if Input.is_mouse_button_pressed(MOUSE_BUTTON_LEFT):
		direction = ((get_global_mouse_position() - _player.position) / _pixels).limit_length(1.0)
	if _player.visible:
		_player.velocity = direction * (FwHud.WALKING_SPEED * _pixels)
		_player.move_and_slide()
	elif _zoom > 1.0:
		_player.position += direction * (_bounds.size.y / _zoom * delta)


func _unhandled_input(event: InputEvent) -> void:
	_zoom = FwHud.zoomed(_zoom, event)


## Shows the whole level, or as the view zooms in, what is round the player.
func _frame() -> void:
	var fit := 0.9 * get_viewport_rect().size / _bounds.size
	_camera.position = _player.position.lerp(_bounds.get_center(), 1.0 / (_zoom * _zoom))
	_camera.zoom = Vector2.ONE * (minf(fit.x, fit.y) * _zoom)
	_enlarge(_camera.zoom.x * _pixels)


func _enlarge(pixels_per_metre: float) -> void:
	if _body:
		_body.scale = Vector2.ONE * FwHud.enlargement_of_the_player(pixels_per_metre)
	for flock: FwFlockwrightFlock2D in _scene._flocks:
		if is_instance_valid(flock) and not (flock.texture or flock.agent_scene):
			var factor := FwHud.enlargement(flock._troupe.poses, pixels_per_metre, _scene.data._bounds)
			flock.model_transform = Transform2D.IDENTITY.scaled(Vector2.ONE * factor)
