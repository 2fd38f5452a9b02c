extends "../agents/batch_pass.gd"
## Moves agents by their velocities, and keeps them out of every obstacle whatever they wanted.
##
## A body is swept along the ground at its old height and slides along what it meets, so no speed
## takes it through a thin wall. Then a flier rises or sinks, between the ceiling and the floor.

const FwBody := preload("body.gd")
const FwContacts := preload("contacts.gd")
const FwDrive := preload("drive.gd")
const FwProbe := preload("../space/probe.gd")
const FwSolids := preload("../space/solids.gd")
const FwSpawner := preload("spawner.gd")
const FwTraits := preload("../scene/traits.gd")
const FwWorld := preload("../scene/world.gd")

const MOST_SLIDES := 3

## Only a group can afford to stop a slide at a flockmate. Other flocks would lock in a dead end.
var gives_way := false

var _batch: FwBatch
var _world: FwWorld
var _body: FwBody
var _probe: FwProbe
var _spawner: FwSpawner
var _drive: FwDrive
var _contacts: FwContacts
var _tallest := 0.0


func _init(
	batch: FwBatch,
	flock: FwTraits,
	solids: FwSolids,
	spawner: FwSpawner,
	drive: FwDrive,
	contacts: FwContacts
) -> void:
	super(batch)
	_batch = batch
	_world = solids.world
	_body = FwBody.new(flock, _world)
	_probe = FwProbe.new(solids)
	_spawner = spawner
	_drive = drive
	_contacts = contacts
	for height: float in solids.heights:
		_tallest = maxf(_tallest, height)


func move() -> void:
	var time_step := _world.time_step
	var low := Vector3(_world.low.x, -INF, _world.low.y)
	var high := Vector3(_world.high.x, INF, _world.high.y)
	var ceiling := _body.ceiling
	var padding := _body.radius + 4.0 * _body.skin
	var inner_low := low + Vector3.ONE * (2.0 * padding)
	var inner_high := high - Vector3.ONE * (2.0 * padding)
	# A body above this height clears every obstacle.
	var aloft := _body.resting_on(_tallest) if _tallest > 0.0 else -INF
	var spatial := _body.spatial
	_batch.jumped.clear()
	for slot: int in _position.size():
		var start := _position[slot]
		var stride := _velocity[slot] * time_step
		stride.y = 0.0
		var end := start + stride
		if start.y <= aloft or end.clamp(inner_low, inner_high) != end:
			end = _slide(slot, start, stride)
			if end.clamp(low, high) != end:
				end = _cross_edge(slot, end)
				if not end.is_finite():
					continue
		if spatial:
			end.y += _velocity[slot].y * time_step
			if end.y > ceiling:
				end.y = ceiling
				_drive.glance(slot, Vector3.DOWN)
			elif end.y < start.y and (end.y < aloft or end.y < padding):
				end.y = _sink(slot, start.y, end)
		_position[slot] = end


func _sink(slot: int, old_height: float, end: Vector3) -> float:
	var lowest := minf(old_height, _body.resting_on(_probe.floor_under(end, _body.radius)))
	if end.y >= lowest:
		return end.y
	_drive.glance(slot, Vector3.UP)
	return lowest


## Returns where a stride along the ground ends.
func _slide(slot: int, start: Vector3, stride: Vector3) -> Vector3:
	var reach := absf(stride.x) + absf(stride.z) + _body.radius + 4.0 * _body.skin
	if not _probe.collect(start, reach, _body.underside(start.y)):
		return start + stride
	var end := _slide_along_outlines(slot, start, stride)
	if gives_way and _touching[slot] > 0 and start == _position[slot] and end != start + stride:
		var share := _contacts.share_that_fits(slot, end - start)
		if share < 1.0:
			_velocity[slot] *= share
			var shorter := start + (end - start) * share
			_probe.move_by(shorter.x - end.x, shorter.z - end.z)
			end = shorter
	# The last word, whatever the arithmetic of the slide did in a tight corner.
	return start if _probe.gap < _body.radius else end


## Leaves the probe at the end, which it returns.
func _slide_along_outlines(slot: int, start: Vector3, stride: Vector3) -> Vector3:
	var padded := _body.radius + _body.skin
	var x := 0.0
	var z := 0.0
	var rest_x := stride.x
	var rest_z := stride.z
	var probed_x := 0.0
	var probed_z := 0.0
	for slide: int in MOST_SLIDES:
		var length := sqrt(rest_x * rest_x + rest_z * rest_z)
		if length == 0.0:
			break
		if slide > 0:
			_probe.move_by(x - probed_x, z - probed_z)
			probed_x = x
			probed_z = z
		var share := _probe.sweep(rest_x / length, rest_z / length, padded, length) / length
		x += rest_x * share
		z += rest_z * share
		if share == 1.0:
			break
		var gap := _probe.face_hit(rest_x * share, rest_z * share)
		var into := (rest_x * _probe.normal_x + rest_z * _probe.normal_z) * (1.0 - share)
		# Leaning outward keeps a slide from hitting the same outline again, and from creeping in.
		var outward := maxf(0.0, padded - gap) + 1e-3 * _body.skin
		rest_x = rest_x * (1.0 - share) + (outward - into) * _probe.normal_x
		rest_z = rest_z * (1.0 - share) + (outward - into) * _probe.normal_z
		_drive.glance(slot, Vector3(_probe.normal_x, 0.0, _probe.normal_z))
	var end := Vector3(start.x + x, start.y, start.z + z)
	_probe.move_by(end.x - start.x - probed_x, end.z - start.z - probed_z)
	return end


## Applies the edge rule. Returns where the agent goes on to, or infinity if it needs no more moving.
func _cross_edge(slot: int, end: Vector3) -> Vector3:
	if _world.respawns and _spawner.respawn(_batch, slot, _world.steps):
		_batch.jumped.append(_number[slot])
		return Vector3.INF
	var low := _world.low
	var high := _world.high
	var edge := Vector3(clampf(end.x, low.x, high.x), end.y, clampf(end.z, low.y, high.y))
	var beyond := end - edge
	var entry := edge
	if beyond.x != 0.0:
		entry.x = low.x if beyond.x > 0.0 else high.x
	if beyond.z != 0.0:
		entry.z = low.y if beyond.z > 0.0 else high.y
	if _world.wraps and _body.fits(_probe, entry):
		var rest := Vector3(fmod(beyond.x, _world.size.x), 0.0, fmod(beyond.z, _world.size.y))
		var arrival := _slide(slot, entry, rest)
		if _world.holds(arrival):
			_batch.jumped.append(_number[slot])
			return arrival
	_drive.glance(slot, -beyond.normalized())
	return Vector3.INF
