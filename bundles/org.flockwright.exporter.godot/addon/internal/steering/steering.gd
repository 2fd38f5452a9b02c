extends "../agents/batch_pass.gd"
## A running behaviour.

const FwSpec := preload("../scene/spec.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTraits := preload("../scene/traits.gd")

var weight: float
## Whether it leads to a place, at which an agent can be said to have arrived.
var has_goal := false

var _flock: FwTraits
var _accelerates: bool
var _freedom: Vector3


func _init(behavior: FwSpec, flock: FwTraits, around: FwSurroundings) -> void:
	super(around.batch)
	weight = behavior.number("weight")
	_flock = flock
	_accelerates = flock.accelerates
	_freedom = flock.freedom()
	_start(behavior, around)


## Writes what some agents want, before weighting, as vectors of length up to about 1.
func steer(_slots: PackedInt32Array) -> void:
	pass


func has_arrived(_slot: int) -> bool:
	return false


## Reads the behaviour's own settings.
func _start(_behavior: FwSpec, _around: FwSurroundings) -> void:
	pass
