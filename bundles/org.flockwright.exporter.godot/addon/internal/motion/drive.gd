extends "../agents/batch_pass.gd"
## Locomotion: turns the steering force into a velocity and a heading.

const FwTraits := preload("../scene/traits.gd")

## Below this share of its speed an agent hardly turns, so that one at rest does not spin.
const CREEPING := 0.05

var _speed: float
var _time_step: float
var _ease: float
var _tangent_of_widest_turn: float


func _init(batch: FwBatch, flock: FwTraits, time_step: float) -> void:
	super(batch)
	_speed = flock.speed
	_time_step = time_step
	_ease = 1.0 - exp(-time_step / flock.turn_time)
	_tangent_of_widest_turn = tan(deg_to_rad(minf(80.0, flock.turn_rate * time_step)))


## Sets the heading and the velocity of some agents for this step.
func steer(_slots: PackedInt32Array) -> void:
	pass


## Takes out of an agent's velocity the part that goes into a surface with a unit normal.
func glance(slot: int, normal: Vector3) -> void:
	_velocity[slot] -= normal * minf(0.0, _velocity[slot].dot(normal))


## Eases a heading towards the horizontal, with a resolve from 0 to 1.
func levelled(heading: Vector3, resolve: float) -> Vector3:
	if absf(heading.y) <= 1e-4:
		return heading
	var flat := Vector3(heading.x, 0.0, heading.z)
	return _turned(heading, (flat.normalized() if flat else Vector3.RIGHT) * resolve)


## Eases a heading towards a direction, within the turn rate. A short direction turns it less.
func _turned(heading: Vector3, want: Vector3) -> Vector3:
	var ahead := want.dot(heading)
	var aside := want - heading * ahead
	var side := aside.length()
	# What lies behind needs the most turning, though little of it is to the side.
	var tangent := minf(_tangent_of_widest_turn, _ease * (side - 2.0 * minf(ahead, 0.0)))
	if side < 1e-6:
		if ahead >= 0.0:
			return heading
		aside = Vector3(absf(heading.y) - heading.z, 0.0, heading.x)
		side = maxf(1e-6, aside.length())
	return (heading + aside * (tangent / side)).normalized()
