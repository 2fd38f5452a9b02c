extends "helm.gd"
## The classic behaviours that steer by a target, after Reynolds (1999).

const FwCover := preload("cover.gd")
const FwSighting := preload("../targets/sighting.gd")
const FwTargets := preload("../targets/targets.gd")

## Fleeing fades over this outer share of its range, so that an agent at the rim does not flicker.
const FADE := 0.2
## The slowing radius of the behaviours that have none to set: as short as the limits allow.
const ABRUPT := 1e-3
const LONGEST_FORESIGHT_SECONDS := 2.0

var _rule: Callable
var _target: FwSighting
## How near to the target counts as there.
var _room: float
var _stops := true
var _range: float
var _slowing_radius: float
## Behind and to the right of the target.
var _station: Vector2
var _other: FwSighting
var _cover: FwCover


func _init(behavior: FwSpec, flock: FwTraits, around: FwSurroundings) -> void:
	super(behavior, flock, around)
	_room = _flock_radius if _target.is_shared and (not _other or _other.is_shared) else 0.0


func has_arrived(slot: int) -> bool:
	if _stops:
		return super(slot)
	return _target.find(slot) and _target.offset.length() <= _tolerance


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	var type := behavior.text("type")
	_target = FwTargets.sighting(behavior.text("target"), _flock, around)
	has_goal = type != "flee" and type != "evade"
	_stops = type != "seek" and type != "pursue"
	if behavior.has("range"):
		_range = behavior.number("range")
	match type:
		"seek":
			_rule = _seek
		"pursue":
			_rule = _pursue
		"flee":
			_rule = _flee
		"evade":
			_rule = _evade
		"arrive":
			_rule = _approach
			_slowing_radius = behavior.number("slowingRadius")
		"offsetPursuit":
			_rule = _escort
			_station = Vector2(behavior.number("behind"), behavior.number("right"))
		"interpose":
			_rule = _interpose
			_other = FwTargets.sighting(behavior.text("other"), _flock, around)
		"hide":
			_rule = _hide
			_cover = FwCover.new(around.stage.solids, _flock, _range)


func _want(slot: int) -> Vector3:
	return _rule.call(slot) if _target.find(slot) else Vector3.ZERO


func _seek(slot: int) -> Vector3:
	return _go(slot, _target.offset, 1.0)


func _pursue(slot: int) -> Vector3:
	return _go(slot, _lead(_top_speed * _pace[slot]), 1.0)


func _flee(slot: int) -> Vector3:
	return _go(slot, _target.offset, -_alarm())


## With both speeds counted, the place that it looks ahead to is never behind the agent.
func _evade(slot: int) -> Vector3:
	return _go(slot, _lead(_top_speed * _pace[slot] + _target.velocity.length()), -_alarm())


func _approach(slot: int) -> Vector3:
	return _arrive(slot, _target.offset, _target.velocity, _room, _slowing_radius)


func _escort(slot: int) -> Vector3:
	var ahead := _target.heading * Vector3(1.0, 0.0, 1.0)
	ahead /= maxf(1e-6, ahead.length())
	var station := Vector3(-ahead.z, 0.0, ahead.x) * _station.y - ahead * _station.x
	return _arrive(slot, _target.offset + station, _target.velocity, _room, ABRUPT)


func _interpose(slot: int) -> Vector3:
	if not _other.find(slot):
		return Vector3.ZERO
	var drift := (_other.velocity + _target.velocity) / 2.0
	return _arrive(slot, (_other.offset + _target.offset) / 2.0, drift, _room, ABRUPT)


func _hide(slot: int) -> Vector3:
	if not _cover.find(_position[slot], _target.offset):
		return _evade(slot)
	return _arrive(slot, _cover.offset, Vector3.ZERO, minf(_flock_radius, _cover.room), ABRUPT)


func _alarm() -> float:
	return clampf((1.0 - _target.offset.length() / _range) / FADE, 0.0, 1.0)


## The offset to where the target will be when the agent could get there, or before that.
func _lead(speed: float) -> Vector3:
	var seconds := minf(LONGEST_FORESIGHT_SECONDS, _target.offset.length() / maxf(1e-6, speed))
	return _target.offset + _target.velocity * seconds
