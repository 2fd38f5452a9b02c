extends "../agents/batch_pass.gd"
## Finds a target for one agent at a time. After [method find], its members describe what it found.

const FwSurroundings := preload("../scene/surroundings.gd")
const FwTraits := preload("../scene/traits.gd")
const FwWorld := preload("../scene/world.gd")

## From the agent to the target, the shorter way round a wrapping world.
var offset := Vector3.ZERO
var velocity := Vector3.ZERO
var heading := Vector3.BACK
## The number of the agent that was found, if the target is a flock.
var agent := -1
## Whether the whole flock is after one place, and so must share it.
var is_shared := false

var _world: FwWorld
var _wraps: bool
var _freedom: Vector3


func _init(flock: FwTraits, around: FwSurroundings) -> void:
	super(around.batch)
	_world = around.world
	_wraps = _world.wraps
	_freedom = flock.freedom()


## Returns false if there is nothing to find, as in an empty flock.
func find(_slot: int) -> bool:
	return false


func distance() -> float:
	return offset.length()


func _aim_at(slot: int, place: Vector3) -> void:
	offset = (place - _position[slot]) * _freedom
	if _wraps:
		offset = _world.shorter_way(offset)
