extends RefCounted
## Something that an agent does in a state besides steering: an action, or a steady change.

const FwFormulas := preload("formulas.gd")
const FwMinds := preload("minds.gd")
const FwSpec := preload("../scene/spec.gd")
const FwSurroundings := preload("../scene/surroundings.gd")

var _condition: Callable
var _minds: FwMinds
var _number: PackedInt32Array


func _init(spec: FwSpec, formulas: FwFormulas, minds: FwMinds, around: FwSurroundings) -> void:
	_condition = formulas.optional(spec, "condition")
	_minds = minds
	_number = around.batch.number


func run(slot: int) -> void:
	if _condition.is_null() or _condition.call(slot):
		_do(slot, _number[slot])


func _do(_slot: int, _agent: int) -> void:
	pass
