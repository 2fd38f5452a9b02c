extends "steering.gd"
## Steers away from where the agents of another flock are about to be, harder the nearer they are.

const FwVicinity := preload("../neighbors/vicinity.gd")

## The share of the time to the closest approach that is looked ahead.
const FORESIGHT := 0.8
const LONGEST_FORESIGHT_SECONDS := 1.0
const FADE := 0.5

var _vicinity: FwVicinity
var _their_velocity: PackedVector3Array
var _range: float


func steer(slots: PackedInt32Array) -> void:
	var others := _vicinity.slots
	var offsets := _vicinity.offsets
	for slot: int in slots:
		var sum := Vector3.ZERO
		for index: int in _vicinity.sample(_position[slot]):
			var away := -offsets[index]
			var nearness := 1.0 - away.length() / _range
			var drift := _velocity[slot] - _their_velocity[others[index]]
			var closing := -away.dot(drift)
			if closing > 0.0:
				away += drift * minf(
					LONGEST_FORESIGHT_SECONDS, FORESIGHT * closing / drift.length_squared()
				)
			sum += away * _freedom * (nearness / maxf(1e-6 * _range, away.length()))
		_wanted[slot] = sum / sqrt(sum.length_squared() + FADE * FADE)


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	var grid := around.stage.grids[behavior.text("flock")]
	_range = behavior.number("range")
	_vicinity = FwVicinity.new(grid, _range)
	_their_velocity = grid.sorted.velocity
