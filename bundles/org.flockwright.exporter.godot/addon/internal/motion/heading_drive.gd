extends "drive.gd"
## Keeps the speed, unless a behaviour is stopping the agent, and eases the heading towards the
## direction of the force.

const FwSpec := preload("../scene/spec.gd")

## A force below this share of the behaviours' mean weight counts as undecided.
const UNDECIDED := 0.2
## The aim follows the force over this share of the turn time, which smooths the rate of turn.
const AIM_TIME := 0.2
## Below this share of its speed, an agent starts to look for a way out.
const HALTED := 0.6

var _fade_squared: float
var _aim_ease: float


func _init(batch: FwBatch, flock: FwTraits, time_step: float) -> void:
	super(batch, flock, time_step)
	_aim_ease = 1.0 - exp(-time_step / (AIM_TIME * flock.turn_time))
	var total := 0.0
	for behavior: FwSpec in flock.behaviors:
		total += behavior.number("weight")
	_fade_squared = pow(maxf(1e-6, UNDECIDED * total / maxi(1, flock.behaviors.size())), 2.0)


func steer(slots: PackedInt32Array) -> void:
	for slot: int in slots:
		var force := _force[slot]
		var want := force / sqrt(force.length_squared() + _fade_squared)
		var heading := _heading[slot]
		var intended := _speed * _pace[slot] * _cruising[slot]
		if _touching[slot] > 0 and intended > 0.0:
			# Halted by flockmates it turns, always the same way, or a dead end would hold for good.
			var stuck := 1.0 - _velocity[slot].length() / maxf(1e-6, HALTED * intended)
			if stuck > 0.0:
				want = want.lerp(Vector3(-heading.z, 0.0, heading.x), stuck)
		var aim := _aim[slot].lerp(want, _aim_ease)
		_aim[slot] = aim
		heading = _turned(heading, aim * minf(1.0, _cruising[slot] / CREEPING))
		_heading[slot] = heading
		_velocity[slot] = heading * intended


func glance(slot: int, normal: Vector3) -> void:
	super(slot, normal)
	# With no inertia to deflect, an agent would otherwise press on a wall for ever.
	if _heading[slot].dot(normal) < 0.0:
		_heading[slot] = _turned(_heading[slot], normal)
