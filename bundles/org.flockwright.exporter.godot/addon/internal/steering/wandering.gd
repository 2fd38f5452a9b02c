extends "steering.gd"
## Steers to a point that drifts round a circle or sphere ahead, by smooth noise over time.

const FwDice := preload("../scene/dice.gd")
const FwWorld := preload("../scene/world.gd")

const FADE := 0.2

var _world: FwWorld
var _dice: FwDice
var _period: float
# Dice are slow in a script, so each agent keeps its throws until its next beat.
var _phases := PackedFloat32Array()
var _beats := PackedInt64Array()
var _from := PackedVector3Array()
var _to := PackedVector3Array()


func steer(slots: PackedInt32Array) -> void:
	var now := _world.time / _period
	for slot: int in slots:
		var agent := _number[slot]
		var clock := now + _phases[agent]
		var beat := int(clock)
		if beat != _beats[agent]:
			_from[agent] = _to[agent] if beat == _beats[agent] + 1 else _noise(agent, beat)
			_to[agent] = _noise(agent, beat + 1)
			_beats[agent] = beat
		var drift := _from[agent].lerp(_to[agent], smoothstep(0.0, 1.0, clock - beat))
		# The circle's centre is two radii ahead, so the point is at most 30 degrees off the heading.
		_wanted[slot] = (
			(drift / sqrt(drift.length_squared() + FADE * FADE) + _heading[slot] * 2.0).normalized()
		)


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	_world = around.world
	_dice = _world.dice(_flock.id, "wander")
	_period = behavior.number("period")
	for agent: int in _flock.count:
		_phases.append(_dice.unit(agent, -1))
		_beats.append(-2)
	_from.resize(_flock.count)
	_to.resize(_flock.count)


func _noise(agent: int, beat: int) -> Vector3:
	return Vector3(
		_dice.signed(agent, 3 * beat),
		_dice.signed(agent, 3 * beat + 1) if _flock.spatial else 0.0,
		_dice.signed(agent, 3 * beat + 2)
	)
