extends "steering.gd"
## Is pushed along the normal of each wall that a feeler touches, by the share of it that is in.

const FwProbe := preload("../space/probe.gd")

const DIAGONAL := sqrt(0.5)
## The side feelers, at 45 degrees, are this share of the front one.
const SIDE_LENGTH := 0.7

var _probe: FwProbe
var _range: float


func steer(slots: PackedInt32Array) -> void:
	for slot: int in slots:
		var heading := _heading[slot]
		var point := _position[slot]
		var level := Vector2(heading.x, heading.z).length()
		var underside := FwSpec.single(point.y - _flock.radius) if _flock.spatial else 0.0
		var push := Vector3.ZERO
		if level > 0.0 and _probe.look_round(point, _range + _flock.radius, underside, 0.0):
			var x := heading.x / level
			var z := heading.z / level
			push += _feel(x, z, _range)
			push += _feel(DIAGONAL * (x - z), DIAGONAL * (z + x), SIDE_LENGTH * _range)
			push += _feel(DIAGONAL * (x + z), DIAGONAL * (z - x), SIDE_LENGTH * _range)
		_wanted[slot] = push.limit_length(1.0)


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	_probe = FwProbe.new(around.stage.solids)
	_range = behavior.number("range")


func _feel(x: float, z: float, length: float) -> Vector3:
	var clear := _probe.sweep(x, z, _flock.radius, length)
	if clear >= length:
		return Vector3.ZERO
	_probe.face_hit(clear * x, clear * z)
	return Vector3(_probe.normal_x, 0.0, _probe.normal_z) * (1.0 - clear / length)
