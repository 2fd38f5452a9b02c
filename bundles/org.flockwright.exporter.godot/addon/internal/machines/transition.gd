extends RefCounted
## A way out of a state. It is open when its guard, its message and its time-out all allow.

const FwDice := preload("../scene/dice.gd")
const FwFormulas := preload("formulas.gd")
const FwMailbox := preload("mailbox.gd")
const FwMinds := preload("minds.gd")
const FwSpec := preload("../scene/spec.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwWorld := preload("../scene/world.gd")

## Lets a time-out of a whole number of steps end on that step, whatever the rounding.
const TIME_SLACK := 1e-5

var _to: int
var _bit: int
var _message := 0
var _guard: Callable
var _timeout: float
var _timeout_spread: float
var _chance: float
var _timeouts: FwDice
var _chances: FwDice
var _world: FwWorld
var _minds: FwMinds
var _mailbox: FwMailbox
var _declined: PackedInt64Array


func _init(
	spec: FwSpec,
	place: int,
	formulas: FwFormulas,
	minds: FwMinds,
	mailbox: FwMailbox,
	around: FwSurroundings
) -> void:
	_to = minds.state_ids.find(spec.text("to")) if spec.has("to") else FwMinds.NONE
	_bit = 1 << place
	if spec.has("message"):
		_message = mailbox.listen_for(spec.text("message"))
	_guard = formulas.optional(spec, "guard")
	_timeout = spec.number("timeout")
	_timeout_spread = spec.number("timeoutSpread")
	_chance = spec.number("chance")
	_world = around.world
	_timeouts = _world.dice(around.flock.id, "timeout " + spec.text("id"))
	_chances = _world.dice(around.flock.id, "chance " + spec.text("id"))
	_minds = minds
	_mailbox = mailbox
	_declined = minds.declined


## The state that an agent goes to this way in this step, or none. The chance is drawn once each
## time that the way opens.
func attempt(slot: int, agent: int) -> int:
	var next := _minds.previous[agent] if _to == FwMinds.NONE else _to
	if (
		next == FwMinds.NONE
		or (_message != 0 and (_mailbox.heard_by_all | _mailbox.heard[agent]) & _message == 0)
		or (_timeout + _timeout_spread > 0.0 and not _is_due(agent))
		or not (_guard.is_null() or _guard.call(slot))
	):
		_declined[agent] &= ~_bit
		return FwMinds.NONE
	if _declined[agent] & _bit == 0 and _chances.unit(agent, _world.steps) < _chance:
		return next
	_declined[agent] |= _bit
	return FwMinds.NONE


func _is_due(agent: int) -> bool:
	var overdue := _world.time - _minds.entered_at[agent] + TIME_SLACK - _timeout
	if overdue < 0.0 or overdue >= _timeout_spread:
		return overdue >= 0.0
	return overdue >= FwSpec.single(_timeout_spread * _timeouts.unit(agent, _minds.visits[agent]))
