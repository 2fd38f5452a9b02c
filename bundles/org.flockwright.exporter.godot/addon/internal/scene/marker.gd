extends RefCounted
## A named point that the game moves. Its velocity is worked out from that.

const FwSpec := preload("spec.gd")

## A game moves it once a frame, not once a step, so the velocity is a mean over this many seconds.
const SMOOTHING := 0.2
## A longer move between two steps is a teleport, in metres.
const LONGEST_STRIDE := 5.0
## Below this speed it stands still, and below a hundred times this it does not turn, in m/s.
const STANDSTILL := 1e-3

var id: String
var name: String
var position: Vector3
var velocity := Vector3.ZERO
## The way that it last went along the ground.
var heading := Vector3.BACK

var _last: Vector3


func _init(spec: FwSpec) -> void:
	id = spec.text("id")
	name = spec.text("name")
	position = Vector3(spec.number("x"), spec.number("y"), spec.number("z"))
	_last = position


## Notes how far it has come since the last step.
func track(seconds: float) -> void:
	var stride := position - _last
	var share := minf(1.0, seconds / SMOOTHING)
	velocity = velocity * (1.0 - share) + stride * share / seconds
	if stride.length() > LONGEST_STRIDE or velocity.length() < STANDSTILL:
		velocity = Vector3.ZERO
	var level := Vector3(velocity.x, 0.0, velocity.z)
	if level.length() > 100.0 * STANDSTILL:
		heading = level.normalized()
	_last = position
