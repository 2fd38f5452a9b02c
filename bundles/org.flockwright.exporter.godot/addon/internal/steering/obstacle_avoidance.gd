extends "steering.gd"
## Looks ahead with a feeler as wide as the body. When that hits, it tries feelers farther and
## farther to each side, and steers to the best.

const FwProbe := preload("../space/probe.gd")
const FwSolids := preload("../space/solids.gd")
const FwWorld := preload("../scene/world.gd")

## Angles count in these parts of a half turn.
const ANGLES := 64
## The first feelers are this many parts apart.
const STRIDE := 8
## The share of the feeler's length that each part of a turn must gain to be worth it.
const COST_OF_A_PART := 0.7 / ANGLES
## The turn, in half turns, that calls for the full strength.
const URGENT_TURN := 0.2
## The rise for each metre at which a flier goes over an obstacle and not round it.
const CLIMB := 0.3
## The feeler's width, in body widths, where there is room.
const COMFORT := 2.5
## How far from a containing edge its pull reaches, in feeler lengths, and its strength at the edge.
const EDGE_BAND := 2.0
const EDGE_PULL := 0.06

var _world: FwWorld
var _solids: FwSolids
var _probe: FwProbe
var _look_ahead: float
## Whether it may be meant to land, so that it must not be kept off the ground.
var _lands: bool

var _ahead_x := 0.0
var _ahead_z := 0.0
var _length := 0.0
var _feeler_radius := 0.0


func steer(slots: PackedInt32Array) -> void:
	var radius := _flock.radius
	var spatial := _flock.spatial
	var slope := CLIMB if spatial else 0.0
	for slot: int in slots:
		var motion := _velocity[slot] if _accelerates else _heading[slot]
		_length = (motion.length() if _accelerates else _flock.speed * _pace[slot]) * _look_ahead
		var want := Vector3.ZERO
		if _length > 0.0:
			var point := _position[slot]
			var underside := maxf(0.0, (point - Vector3.UP * radius).y)
			if _probe.look_round(point, _length + COMFORT * radius, underside, slope):
				want = _turn_aside(motion)
			if spatial:
				want.y = _climb_or_dive(point, _heading[slot])
			if _world.contains:
				want += _inward(point)
		_wanted[slot] = want


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	_world = around.world
	_solids = around.stage.solids
	_probe = FwProbe.new(_solids)
	_look_ahead = behavior.number("lookAhead")
	_lands = not _flock.active(["arrive"]).is_empty()


## A gentle pull off the world's edges, along which flocks would otherwise circle for ever.
func _inward(point: Vector3) -> Vector3:
	var band := (_world.size / 4.0).minf(EDGE_BAND * _length)
	var flat := Vector2(point.x, point.z)
	var pull := ((_world.high - flat) / band).minf(1.0) - ((flat - _world.low) / band).minf(1.0)
	return Vector3(pull.x, 0.0, pull.y) * EDGE_PULL


func _turn_aside(motion: Vector3) -> Vector3:
	var level := Vector2(motion.x, motion.z).length()
	if level == 0.0:
		return Vector3.ZERO
	_ahead_x = motion.x / level
	_ahead_z = motion.z / level
	# A feeler that already overlaps a wall would hit at once, or not at all, at the least turn.
	_feeler_radius = minf(COMFORT * _flock.radius, 0.75 * _probe.gap + 0.2 * _flock.radius)
	var clear := _probe.sweep(_ahead_x, _ahead_z, _feeler_radius, _length) / _length
	if clear >= 1.0:
		return Vector3.ZERO
	var angle := _best_angle(clear)
	var urgency := minf(1.0, absi(angle) / (URGENT_TURN * ANGLES)) * (1.0 - 0.7 * clear)
	var side := signi(angle) * urgency
	var brake := urgency * (1.0 - clear) * (1.0 - clear) * (1.0 - cos(PI * angle / ANGLES)) / 2.0
	return Vector3(-_ahead_z * side - _ahead_x * brake, 0.0, _ahead_x * side - _ahead_z * brake)


## The turn that best trades clear way against the size of the turn. Its sign is the side.
func _best_angle(clear_ahead: float) -> int:
	var best := 0
	var best_clear := clear_ahead
	var best_score := clear_ahead
	var angle := STRIDE
	while angle <= ANGLES and 1.0 - COST_OF_A_PART * angle > best_score:
		for side: int in range(1, -2, -2):
			var clear := _clear_share(side * angle)
			if clear - COST_OF_A_PART * angle > best_score:
				best = side * angle
				best_clear = clear
				best_score = clear - COST_OF_A_PART * angle
				if clear == 1.0:
					break
		angle += STRIDE
	# Closing in on the edge of the clear way makes the steering fade as the agent turns.
	var step := STRIDE >> 1
	while step > 0 and best_clear == 1.0:
		var tighter := best - signi(best) * step
		if _clear_share(tighter) == 1.0:
			best = tighter
		step >>= 1
	return best


## The share of a feeler that is clear, at an angle from the way that the agent moves.
func _clear_share(angle: int) -> float:
	var cosine := cos(PI * angle / ANGLES)
	var sine := sin(PI * angle / ANGLES)
	var x := _ahead_x * cosine - _ahead_z * sine
	return _probe.sweep(x, _ahead_z * cosine + _ahead_x * sine, _feeler_radius, _length) / _length


func _climb_or_dive(point: Vector3, heading: Vector3) -> float:
	var margin := minf(_world.height / 3.0, 3.0 * _flock.radius + _length / 3.0)
	var soon := point.y + heading.y * _length
	var ground := 0.0
	if not _solids.regions.is_empty():
		for half: int in 3:
			var distance := half * _length / 2.0
			var height := _solids.height_at(point + heading * distance)
			if height > ground and height < point.y + CLIMB * distance:
				ground = height
	# Coming in to land, it minds only a course that would really hit.
	var lack := ((_flock.radius if _lands else margin) - (soon - ground)) / margin
	return (clampf(lack, 0.0, 1.0) - clampf(1.0 - (_world.height - soon) / margin, 0.0, 1.0)) / 2.0
