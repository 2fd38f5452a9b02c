extends "steering.gd"
## Steers to the mean of the directions away from near flockmates, each over its distance.

const FwVicinity := preload("../neighbors/vicinity.gd")

var _vicinity: FwVicinity
var _same_spot: float


func steer(slots: PackedInt32Array) -> void:
	var offsets := _vicinity.offsets
	for slot: int in slots:
		_vicinity.sample(_position[slot])
		var sum := Vector3.ZERO
		var near := 0
		for offset: Vector3 in offsets:
			var squared := offset.length_squared()
			if squared > _same_spot:
				sum -= offset / squared
				near += 1
		if near > 0:
			sum = sum / near - _velocity[slot] if _accelerates else (sum / near).limit_length(1.0)
		_wanted[slot] = sum


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	_vicinity = FwVicinity.new(around.stage.grids[_flock.id], behavior.number("range"))
	_same_spot = pow(behavior.number("range"), 2.0) * 1e-12
