extends "drive.gd"
## Treats the force as an acceleration, adds the thrust for cruising, and faces along the velocity.

## The time in which thrust makes up about two thirds of a lack of speed, in seconds.
const THRUST_TIME := 0.5
## Below this share of its maximum speed, a flier rights itself.
const HOVERING := 0.3

var _max_speed: float
var _max_force: float


func _init(batch: FwBatch, flock: FwTraits, time_step: float) -> void:
	super(batch, flock, time_step)
	_max_speed = flock.max_speed
	_max_force = flock.max_force


func steer(slots: PackedInt32Array) -> void:
	var creeping_squared := pow(maxf(1e-6, CREEPING * _max_speed), 2.0)
	var hovering := maxf(1e-6, HOVERING * _max_speed)
	var most_gain := 1.0 / maxf(THRUST_TIME, _time_step)
	var braking := _max_force * _time_step
	for slot: int in slots:
		var heading := _heading[slot]
		var velocity := _velocity[slot]
		var force := _force[slot]
		if _cruising[slot] != 0.0:
			# Thrust has the lowest priority: it gets what the behaviours left of the force.
			var lack := heading * (_speed * _pace[slot]) - velocity
			var left := maxf(0.0, _max_force - force.length())
			force += lack * (_cruising[slot] * minf(most_gain, left / maxf(1e-9, lack.length())))
		# One that is over its limit, as after a change of state, brakes no harder than it can.
		var fastest := maxf(_max_speed * _pace[slot], velocity.length() - braking)
		velocity = (velocity + force.limit_length(_max_force) * _time_step).limit_length(fastest)
		_velocity[slot] = velocity
		var speed := velocity.length()
		var want := velocity * (speed / (speed * speed + creeping_squared))
		if speed >= hovering:
			_heading[slot] = _turned(heading, want)
		else:
			want.y *= speed / hovering
			_heading[slot] = levelled(_turned(heading, want), 1.0 - speed / hovering)
