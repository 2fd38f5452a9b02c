extends "steering.gd"
## Steers to the flow of a field. Where there is hardly any it lets go, so that agents cruise on.

const FwField := preload("../scene/field.gd")

## A flow slower than this is hardly any, in m/s.
const STILL := 0.05

var _field: FwField


func steer(slots: PackedInt32Array) -> void:
	for slot: int in slots:
		var flow := _field.sample(_position[slot]) * _freedom
		var squared := flow.length_squared()
		if _accelerates:
			var grip := squared / (squared + STILL * STILL)
			_wanted[slot] = (flow * _pace[slot] - _velocity[slot]) * grip
			_cruising[slot] *= 1.0 - grip
		else:
			_wanted[slot] = flow / sqrt(squared + STILL * STILL)


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	_field = around.stage.fields[behavior.text("field")]
