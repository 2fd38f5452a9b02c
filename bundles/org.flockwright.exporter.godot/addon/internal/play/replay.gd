extends "show.gd"
## Plays a baked recording. A loop goes on for ever; any other stops at its end.

const FwCast := preload("cast.gd")
const FwSpec := preload("../scene/spec.gd")

const FORMAT_VERSION := 1
const PREAMBLE_BYTES := 12
## For each agent in each key: three shorts of position, three bytes of heading, and one of state.
const POSE_BYTES := 10
const JUMP_BIT := 0x80

var _bytes: PackedByteArray
var _first_key: int
var _key_bytes := 0
var _seconds: float
var _spans: int
var _loops: bool
var _low: Vector3
var _metres_per_unit: Vector3
## For each flock: the track that each agent is on, and where each track goes on in the next lap.
var _tracks: Array[PackedInt32Array] = []
var _successors: Array[PackedInt32Array] = []
var _time := 0.0
var _loaded_key := -2


func _init(bytes: PackedByteArray) -> void:
	_bytes = bytes
	if bytes.size() < PREAMBLE_BYTES or bytes.slice(0, 4) != "FWRC".to_ascii_buffer():
		faults.append("there is no recording; export the scene with a bake")
	elif bytes.decode_u32(4) > FORMAT_VERSION:
		faults.append("the recording was baked by a newer Flockwright than this add-on")
	else:
		_first_key = PREAMBLE_BYTES + bytes.decode_u32(8)
		var text := bytes.slice(PREAMBLE_BYTES, _first_key).get_string_from_utf8()
		_read_header(FwSpec.parse(text, "recording", faults))
	if faults.is_empty():
		_show()
		for poses: FwPoses in flocks:
			poses.changes.clear()


func advance(seconds: float, budget_seconds: float) -> void:
	super(seconds, budget_seconds)
	_time += seconds
	if _loops and _spans > 0 and _time >= _seconds:
		_time = fmod(_time, _seconds)
		_loaded_key = -2
		for flock: int in _tracks.size():
			var tracks := _tracks[flock]
			for agent: int in tracks.size():
				tracks[agent] = _successors[flock][tracks[agent]]
	_time = minf(_time, _seconds)
	_show()


func is_over() -> bool:
	return not _loops and _time >= _seconds


func _read_header(header: FwSpec) -> void:
	_seconds = header.exact("seconds")
	_spans = header.whole("keys") - 1
	_loops = header.truth("loop")
	for flock: FwSpec in header.children("flocks"):
		var count := flock.whole("count")
		flocks.append(FwPoses.new(FwCast.new(flock, flock, count)))
		_tracks.append(PackedInt32Array(range(count)))
		_successors.append(flock.wholes("successors") if _loops else PackedInt32Array())
		_key_bytes += count * POSE_BYTES
	var box := header.numbers("box")
	if box.size() != 6 or _spans < 0 or _bytes.size() != _first_key + (_spans + 1) * _key_bytes:
		header.refuse("it is cut short, or has more keys than it says")
		return
	_low = Vector3(box[0], box[1], box[2])
	_metres_per_unit = (Vector3(box[3], box[4], box[5]) - _low) / 65535.0


func _show() -> void:
	var in_keys := _time / _seconds * _spans if _spans > 0 else 0.0
	var key := maxi(0, mini(_spans - 1, int(in_keys)))
	var first := _first_key + key * _key_bytes
	for flock: int in flocks.size():
		var poses := flocks[flock]
		if key != _loaded_key:
			var next := first + (_key_bytes if _spans > 0 else 0)
			if key != _loaded_key + 1:
				_load_poses(poses, _tracks[flock], first)
			_load_poses(poses, _tracks[flock], next)
			_load_states(poses, _tracks[flock], first, next)
		poses.share = in_keys - key
		first += poses.cast.count * POSE_BYTES
	_loaded_key = key


func _load_poses(poses: FwPoses, tracks: PackedInt32Array, first: int) -> void:
	poses.swap()
	var position := poses.later_position
	var heading := poses.later_heading
	for agent: int in tracks.size():
		var at := first + tracks[agent] * POSE_BYTES
		var units := Vector3(
			_bytes.decode_u16(at), _bytes.decode_u16(at + 2), _bytes.decode_u16(at + 4)
		)
		position[agent] = _low + units * _metres_per_unit
		heading[agent] = Vector3(
			_bytes.decode_s8(at + 6), _bytes.decode_s8(at + 7), _bytes.decode_s8(at + 8)
		) / 127.0


func _load_states(poses: FwPoses, tracks: PackedInt32Array, first: int, next: int) -> void:
	var states := poses.states
	var last_state := poses.cast.state_names.size() - 1
	for agent: int in tracks.size():
		var at := tracks[agent] * POSE_BYTES + POSE_BYTES - 1
		var state := mini(last_state, _bytes[first + at] & (JUMP_BIT - 1))
		if state != states[agent]:
			poses.changes.append(Vector3i(agent, states[agent], state))
			states[agent] = state
		if _bytes[next + at] >= JUMP_BIT:
			poses.jump(agent)
