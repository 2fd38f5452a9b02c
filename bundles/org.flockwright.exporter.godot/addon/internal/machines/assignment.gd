extends "deed.gd"
## Sets a variable to a value, plus up to a spread at random.

const FwDice := preload("../scene/dice.gd")
const FwWorld := preload("../scene/world.gd")

var _world: FwWorld
var _variable: int
var _value: Callable
var _spread: float
var _dice: FwDice


func _init(spec: FwSpec, formulas: FwFormulas, minds: FwMinds, around: FwSurroundings) -> void:
	super(spec, formulas, minds, around)
	_world = around.world
	_variable = minds.variable_ids.find(spec.text("variable"))
	_value = formulas.of(spec.child("value"))
	_spread = spec.number("spread")
	_dice = _world.dice(around.flock.id, "assign " + spec.text("variable"))


func _do(slot: int, agent: int) -> void:
	var value: float = _value.call(slot)
	if _spread > 0.0:
		value += FwSpec.single(_spread * _dice.unit(agent, _world.steps))
	_minds.assign(agent, _variable, value)
