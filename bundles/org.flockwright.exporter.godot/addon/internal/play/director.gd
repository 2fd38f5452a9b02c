extends RefCounted
## What the 2D and the 3D node have in common: it starts a scene, live or baked, and runs it.

const FwCast := preload("cast.gd")
const FwControls := preload("controls.gd")
const FwFlockwrightData := preload("../../flockwright_data.gd")
const FwLook := preload("look.gd")
const FwMarker := preload("../scene/marker.gd")
const FwPlayback := preload("playback.gd")
const FwPoses := preload("poses.gd")
const FwReplay := preload("replay.gd")
const FwShow := preload("show.gd")
const FwSimulation := preload("../simulation.gd")
const FwSpec := preload("../scene/spec.gd")

## The exporter reports each flock that is larger.
const USUAL_AGENT_LIMIT := 1000

var is_live := false
var show := FwShow.new()
var controls := FwControls.new(null, [])
var data: FwFlockwrightData

var _is_playing := false
var _ids := PackedStringArray()
var _names := PackedStringArray()
## The markers that have been reported as unknown, since a binding asks in every frame.
var _unknown_markers := PackedStringArray()


## A scene that cannot be played is reported as an error, and has no flocks.
func _init(of_data: FwFlockwrightData, mode: String, agent_limit: int) -> void:
	data = of_data
	if not data:
		push_error("Flockwright: the node has no data; give it the data.tres of an export")
		return
	var wanted: FwShow
	var simulation: FwSimulation = null
	if mode == "Live" or (mode != "Baked" and not data._prefers_recording):
		simulation = FwSimulation.new(data._scene, agent_limit)
		wanted = FwPlayback.new(simulation)
	else:
		wanted = FwReplay.new(data._recording.bytes if data._recording else PackedByteArray())
	if not wanted.faults.is_empty():
		var source := data.resource_path if data.resource_path else "its data"
		push_error("Flockwright: cannot play %s: %s" % [source, wanted.faults[0]])
		return
	show = wanted
	is_live = simulation != null
	controls = FwControls.new(simulation, simulation.markers if is_live else _placed_markers())
	_is_playing = true
	for poses: FwPoses in show.flocks:
		_ids.append(poses.cast.id)
		_names.append(poses.cast.name)


## Returns whether a recording came to its end in this time.
func advance(seconds: float, budget_milliseconds: float) -> bool:
	if not (seconds >= 0.0 and is_finite(seconds)):
		push_error("Flockwright: seconds must be 0 or more, but is %s" % seconds)
		show.advance(0.0, 0.0)
		return false
	var was_over := show.is_over()
	show.advance(seconds, budget_milliseconds / 1000.0)
	return show.is_over() and not was_over


## The place of a flock in the scene, or -1 with an error.
func index_of(flock: String) -> int:
	return FwControls.index_of("flock", flock, _ids, _names)


## The same with only a warning, since a node outlives a flock that is taken out of the scene.
func place_of(flock: String, node: Node) -> int:
	var index := _ids.find(flock) if _ids.has(flock) else _names.find(flock)
	if index < 0 and _is_playing:
		push_warning('Flockwright: node %s draws nothing: there is no flock "%s"' % [node.name, flock])
	return index


func follow(marker: String, place: Vector3, keeps_height := false) -> void:
	if not _unknown_markers.has(marker) and not controls.move_marker(marker, place, keeps_height):
		_unknown_markers.append(marker)


func look_of(cast: FwCast) -> FwLook:
	for look: FwLook in data._looks:
		if look.flock == cast.id:
			return look
	return FwLook.new()


func _placed_markers() -> Array[FwMarker]:
	var markers: Array[FwMarker] = []
	for marker: FwSpec in FwSpec.parse(data._scene, "scene", []).children("markers"):
		markers.append(FwMarker.new(marker))
	return markers
