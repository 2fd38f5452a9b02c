extends "steering.gd"
## A behaviour that says "go there" or "stop there", for either kind of locomotion.

## The time over which a force makes up the difference to the wanted velocity, in seconds.
const RESPONSE := 0.25
## The share of the maximum force that an approach counts on for braking.
const BRAKING := 0.5
## The radius that a resting flock takes, in separation ranges, over the root of its count.
const PACKING := 0.6

var _top_speed: float
## Closing any faster than this, an agent would swing past its goal and back, or circle it.
var _closing_rate: float
var _flock_radius: float
## Flockmates may keep an agent this far from its place.
var _tolerance: float
## Whether the last [method _arrive] found the agent there.
var _is_there := false


func _init(behavior: FwSpec, flock: FwTraits, around: FwSurroundings) -> void:
	super(behavior, flock, around)
	if flock.accelerates:
		_top_speed = flock.max_speed
		_closing_rate = weight / (4.0 * RESPONSE)
	else:
		_top_speed = flock.speed
		_closing_rate = minf(1.0 / (4.0 * flock.turn_time), deg_to_rad(flock.turn_rate) / 2.0)
	var others := maxi(0, flock.count - 1)
	_flock_radius = PACKING * maxf(2.0 * flock.radius, flock.separation_range) * sqrt(others)
	_tolerance = maxf(4.0 * flock.radius, flock.separation_range if others > 0 else 0.0)


func steer(slots: PackedInt32Array) -> void:
	for slot: int in slots:
		_wanted[slot] = _want(slot)


func has_arrived(slot: int) -> bool:
	_is_there = false
	_want(slot)
	return _is_there


func _want(_slot: int) -> Vector3:
	return Vector3.ZERO


## Goes along a direction at full speed, with a keenness up to 1. A negative one goes the other way.
func _go(slot: int, direction: Vector3, keenness: float) -> Vector3:
	var unit := direction * (signf(keenness) / maxf(1e-6, direction.length()))
	if not _accelerates:
		return unit * absf(keenness)
	_cruising[slot] *= 1.0 - absf(keenness)
	return (unit * (_top_speed * _pace[slot]) - _velocity[slot]) * (absf(keenness) / RESPONSE)


## Closes in on a place that moves with a velocity, and stays within some room of it.
func _arrive(slot: int, offset: Vector3, drift: Vector3, room: float, slowing: float) -> Vector3:
	var distance := offset.length()
	_is_there = distance <= room + _tolerance
	var left := distance
	if _accelerates:
		left = maxf(0.0, distance - room)
	elif distance < _flock.radius or _touching[slot] > 0 and distance < room + 4.0 * _flock.radius:
		# Nothing pushes it, so it goes on until it meets a flockmate or stands over the point.
		left = 0.0
	var top := _top_speed * _pace[slot]
	var speed := minf(top, left * minf(_closing_rate, top / slowing))
	if _accelerates:
		speed = minf(speed, sqrt(2.0 * BRAKING * _flock.max_force * left))
	return _take_on(slot, offset * (speed / maxf(1e-6, distance)) + drift)


func _take_on(slot: int, wanted_velocity: Vector3) -> Vector3:
	var top := _top_speed * _pace[slot]
	var velocity := wanted_velocity.limit_length(top)
	if _accelerates:
		_cruising[slot] = 0.0
		return (velocity - _velocity[slot]) / RESPONSE
	var speed := velocity.length()
	_cruising[slot] *= speed / maxf(1e-6, top)
	return velocity / maxf(1e-6, speed)
