class_name Flockwright3D
extends Node3D
## Plays a scene from Flockwright in 3D, live or baked.
##
## One unit is a metre. Places are global, so the node can be moved and turned with its level. Each
## flock is drawn by a [FlockwrightFlock3D] child, which is added if it is missing. Markers and
## flocks go by name or by id. While a recording plays, calls that would steer it do nothing.

## A recording that is no loop has come to its end.
signal finished()

const FwDirector := preload("internal/play/director.gd")
const FwFlockwrightData := preload("flockwright_data.gd")
const FwFlockwrightFlock3D := preload("flockwright_flock_3d.gd")
const FwTroupe := preload("internal/play/troupe.gd")

## The data.tres of an export. After changing it in a running game, call [method restart].
@export var data: FwFlockwrightData
## Automatic plays live, unless the scene is too large for that and has a recording.
@export_enum("Automatic", "Live", "Baked") var mode := "Automatic"
## Whether it advances by itself in each frame.
@export var playing := true
## How fast its time passes.
@export_range(0.0, 4.0, 0.01, "or_greater") var speed_scale := 1.0
## Markers that follow a node, such as the player.
@export var bound_markers: Dictionary[String, NodePath] = {}
## The most agents of each flock that play live. With 0, all do.
@export_range(0, 5000, 1, "or_greater") var agent_limit := FwDirector.USUAL_AGENT_LIMIT
## Past this, a frame takes no more steps, and the flocks slow down instead of the game. With 0,
## they always catch up.
@export_range(0.0, 100.0, 0.1, "or_greater", "suffix:ms") var frame_budget := 25.0

var _director: FwDirector
var _flocks: Array[FwFlockwrightFlock3D] = []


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
	_flocks.clear()
	var drawn := PackedInt32Array()
	for child: Node in get_children():
		var node := child as FwFlockwrightFlock3D
		if node:
			drawn.append(_director.place_of(node.flock, node))
			_enlist(node, drawn[-1])
	for index: int in _director.show.flocks.size():
		if not drawn.has(index):
			var node := FwFlockwrightFlock3D.new()
			node.flock = _director.show.flocks[index].cast.id
			add_child(node)
			_enlist(node, index)


## Plays some seconds. Call it from a clock of your own while [member playing] is off.
func advance(seconds: float) -> void:
	for marker: String in bound_markers:
		var node := get_node_or_null(bound_markers[marker]) as Node3D
		if node:
			_director.follow(marker, to_local(node.global_position))
	var has_ended := _director.advance(seconds, frame_budget)
	for node: FwFlockwrightFlock3D in _flocks.duplicate():
		if is_instance_valid(node):
			node._refresh()
	if has_ended:
		finished.emit()


## The node of a flock, or null if there is no such flock.
func get_flock(flock: String) -> FwFlockwrightFlock3D:
	var index := _director.index_of(flock)
	for node: FwFlockwrightFlock3D in _flocks:
		if is_instance_valid(node) and node._troupe.index == index:
			return node
	return null


## Has a marker follow a node from now on. With null, it stays where it is.
func bind_marker(marker: String, node: Node3D) -> void:
	if node:
		bound_markers[marker] = get_path_to(node)
	else:
		bound_markers.erase(marker)


## Agents that pursue or evade a marker allow for the speed that it is moved at.
func move_marker(marker: String, place: Vector3) -> void:
	_director.controls.move_marker(marker, to_local(place))


func get_marker_position(marker: String) -> Vector3:
	return to_global(_director.controls.marker_position(marker))


## Sends a message to the agents of any flock that are near a place when it arrives.
func send_within(message: String, place: Vector3, radius: float, delay := 0.0) -> void:
	_director.controls.send_within(message, to_local(place), radius / global_basis.x.length(), delay)


func _enlist(node: FwFlockwrightFlock3D, index: int) -> void:
	node._take(FwTroupe.new(_director, index) if index >= 0 else null)
	if index >= 0:
		_flocks.append(node)
