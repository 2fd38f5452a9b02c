class_name Flockwright2D
extends Node2D
## Plays a scene from Flockwright in 2D, seen from above, live or baked.
##
## The node's origin is the top-left corner of the map. Places are global, in pixels. Each flock is
## drawn by a [FlockwrightFlock2D] child, which is added if it is missing. Markers and flocks go by
## name or by id. While a recording plays, calls that would steer it do nothing.

## A recording that is no loop has come to its end.
signal finished()

const FwDirector := preload("internal/play/director.gd")
const FwFlockwrightData := preload("flockwright_data.gd")
const FwFlockwrightFlock2D := preload("flockwright_flock_2d.gd")
const FwTroupe := preload("internal/play/troupe.gd")

## The data.tres of an export. After changing it in a running game, call [method restart].
@export var data: FwFlockwrightData
## With 0, it is that of the map that the level was imported from. It is read at each start.
@export_range(0.0, 256.0, 0.01, "or_greater", "suffix:px") var pixels_per_metre := 0.0
## Automatic plays live, unless the scene is too large for that and has a recording.
@export_enum("Automatic", "Live", "Baked") var mode := "Automatic"
## Whether it advances by itself in each frame.
@export var playing := true
## How fast its time passes.
@export_range(0.0, 4.0, 0.01, "or_greater") var speed_scale := 1.0
## Markers that follow a node, such as the player. They keep their heights.
@export var bound_markers: Dictionary[String, NodePath] = {}
## The most agents of each flock that play live. With 0, all do.
@export_range(0, 5000, 1, "or_greater") var agent_limit := FwDirector.USUAL_AGENT_LIMIT
## Past this, a frame takes no more steps, and the flocks slow down instead of the game. With 0,
## they always catch up.
@export_range(0.0, 100.0, 0.1, "or_greater", "suffix:ms") var frame_budget := 25.0

var _director: FwDirector
var _flocks: Array[FwFlockwrightFlock2D] = []
var _pixels := 1.0


func _notification(what: int) -> void:
	# Not in _ready, so that any script can use the node in its own.
	if what == NOTIFICATION_ENTER_TREE and not _director:
		restart()


func _process(delta: float) -> void:
	if playing:
		advance(delta * speed_scale)


## Starts the scene from its beginning.
func restart() -> void:
	_director = FwDirector.new(data, mode, agent_limit)
	if data:
		_pixels = pixels_per_metre if pixels_per_metre > 0.0 else data._pixels_per_metre
	_flocks.clear()
	var drawn := PackedInt32Array()
	for child: Node in get_children():
		var node := child as FwFlockwrightFlock2D
		if node:
			drawn.append(_director.place_of(node.flock, node))
			_enlist(node, drawn[-1])
	for index: int in _director.show.flocks.size():
		if not drawn.has(index):
			var node := FwFlockwrightFlock2D.new()
			node.flock = _director.show.flocks[index].cast.id
			add_child(node)
			_enlist(node, index)


## Plays some seconds. Call it from a clock of your own while [member playing] is off.
func advance(seconds: float) -> void:
	for marker: String in bound_markers:
		var node := get_node_or_null(bound_markers[marker]) as Node2D
		if node:
			_director.follow(marker, _in_metres(node.global_position), true)
	var has_ended := _director.advance(seconds, frame_budget)
	for node: FwFlockwrightFlock2D in _flocks.duplicate():
		if is_instance_valid(node):
			node._refresh()
	if has_ended:
		finished.emit()


## The node of a flock, or null if there is no such flock.
func get_flock(flock: String) -> FwFlockwrightFlock2D:
	var index := _director.index_of(flock)
	for node: FwFlockwrightFlock2D in _flocks:
		if is_instance_valid(node) and node._troupe.index == index:
			return node
	return null


## Has a marker follow a node from now on. With null, it stays where it is.
func bind_marker(marker: String, node: Node2D) -> void:
	if node:
		bound_markers[marker] = get_path_to(node)
	else:
		bound_markers.erase(marker)


## The marker keeps its height. Agents that pursue or evade it allow for the speed it is moved at.
func move_marker(marker: String, place: Vector2) -> void:
	_director.controls.move_marker(marker, _in_metres(place), true)


func get_marker_position(marker: String) -> Vector2:
	var place := _director.controls.marker_position(marker)
	return to_global(Vector2(place.x, place.z) * _pixels)


## Sends a message to the agents of any flock that are near a place on the ground when it arrives.
func send_within(message: String, place: Vector2, radius: float, delay := 0.0) -> void:
	var metres := radius / (_pixels * global_transform.x.length())
	_director.controls.send_within(message, _in_metres(place), metres, delay)


func _in_metres(place: Vector2) -> Vector3:
	var local := to_local(place) / _pixels
	return Vector3(local.x, 0.0, local.y)


func _enlist(node: FwFlockwrightFlock2D, index: int) -> void:
	node._take(FwTroupe.new(_director, index) if index >= 0 else null, _pixels)
	if index >= 0:
		_flocks.append(node)
