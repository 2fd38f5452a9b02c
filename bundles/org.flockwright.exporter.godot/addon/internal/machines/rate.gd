extends "deed.gd"
## Changes a variable steadily.

var _variable: int
var _values: PackedFloat32Array
var _change: float


func _init(spec: FwSpec, formulas: FwFormulas, minds: FwMinds, around: FwSurroundings) -> void:
	super(spec, formulas, minds, around)
	_variable = minds.variable_ids.find(spec.text("variable"))
	_values = minds.values[_variable]
	_change = FwSpec.single(spec.number("perSecond") * FwSpec.single(around.world.time_step))


func _do(_slot: int, agent: int) -> void:
	_minds.assign(agent, _variable, _values[agent] + _change)
