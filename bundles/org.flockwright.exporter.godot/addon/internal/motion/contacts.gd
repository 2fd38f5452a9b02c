extends "../agents/batch_pass.gd"
## Keeps the bodies of flockmates apart where separation is not enough, as in a jam.
##
## In one step an agent may use up only half of the gap to each flockmate, so two cannot come to
## overlap whatever each decides. Bodies that overlap all the same push each other out.

const FwCellGrid := preload("../neighbors/cell_grid.gd")
const FwDice := preload("../scene/dice.gd")
const FwTraits := preload("../scene/traits.gd")
const FwVicinity := preload("../neighbors/vicinity.gd")

const MOST_LIMITS := 16
const PASSES := 3
## The share of an overlap that each of the two undoes in a step.
const RELIEF := 0.25
## The overlap that a slide may cause, in diameters. With none, a queue along a wall would lock.
const GIVE := 0.04

var _vicinity: FwVicinity
var _max_speed: float
var _diameter: float
var _time_step: float
## No more flockmates than this can be within touch without overlapping.
var _most_that_fit: float
## The unit directions to the flockmates in reach, the gaps, and the speed allowed along each.
## The nearest come first, so that the order of the slots does not matter.
var _toward := PackedVector3Array()
var _gaps := PackedFloat32Array()
var _allowed := PackedFloat32Array()
var _limits := 0


func _init(batch: FwBatch, flock: FwTraits, grid: FwCellGrid) -> void:
	super(batch)
	_time_step = grid.world.time_step
	_vicinity = FwVicinity.new(grid, flock.touch_range(_time_step))
	_max_speed = flock.top_speed
	_diameter = 2.0 * flock.radius
	var across := 1.0 + flock.touch_range(_time_step) / flock.radius
	_most_that_fit = across * across * (across if flock.spatial else 1.0)


## Corrects the velocities of the agents that are about to bump into a flockmate.
func separate_bodies() -> void:
	for slot: int in _touching.size():
		if _touching[slot] > 0:
			var velocity := _velocity[slot]
			if _touching[slot] > _most_that_fit:
				velocity += _burst(_number[slot])
			else:
				var relief := _meet_flockmates(slot)
				velocity = _within_limits(velocity) + relief
			_velocity[slot] = velocity.limit_length(_max_speed * _pace[slot])


## The share of a slide along a wall that takes an agent no deeper into a flockmate than it gives.
func share_that_fits(slot: int, move: Vector3) -> float:
	_meet_flockmates(slot)
	var share := 1.0
	for limit: int in _limits:
		var closing := move.dot(_toward[limit])
		var room := maxf(0.0, _gaps[limit] + GIVE * _diameter) / 2.0
		if closing > room:
			share = minf(share, room / closing)
	return share


## Notes the limits, and returns the velocity that takes the agent out of its overlaps.
func _meet_flockmates(slot: int) -> Vector3:
	var slots := _vicinity.slots
	var offsets := _vicinity.offsets
	var relief := Vector3.ZERO
	_toward.clear()
	_gaps.clear()
	_allowed.clear()
	for index: int in _vicinity.sample(_position[slot]):
		if slots[index] == slot:
			continue
		var distance := offsets[index].length()
		if distance < _diameter * 1e-6:
			relief += _parting(_number[slot], _number[slots[index]])
			continue
		var gap := distance - _diameter
		if gap < 0.0:
			relief += offsets[index] * (RELIEF * gap / _time_step / distance)
		var place := _gaps.bsearch(gap, false)
		if place < MOST_LIMITS:
			_toward.insert(place, offsets[index] / distance)
			_gaps.insert(place, gap)
			_allowed.insert(place, maxf(0.0, gap) / 2.0 / _time_step)
	_limits = mini(MOST_LIMITS, _gaps.size())
	return relief


## In a crush, pushes from all sides would cancel. Each agent takes a way of its own instead.
func _burst(agent: int) -> Vector3:
	var words := PackedInt64Array([FwDice.mix(agent)]).to_byte_array().to_int32_array()
	return Vector3(words[0], 0.0, words[1]) * (_max_speed / 2147483648.0)


## Two agents on one spot have no direction between them, so their numbers pick one.
func _parting(agent: int, other: int) -> Vector3:
	var halves := PackedInt64Array([FwDice.mix(agent), FwDice.mix(other)])
	var words := halves.to_byte_array().to_int32_array()
	var scale := RELIEF * _diameter / _time_step / 4294967296.0
	return Vector3(words[0] - words[2], 0.0, words[1] - words[3]) * scale


## Slides past each flockmate in turn, then slows down for whatever limit the slides broke again.
func _within_limits(wanted: Vector3) -> Vector3:
	var velocity := wanted
	for attempt: int in PASSES:
		var before := velocity
		for limit: int in _limits:
			var excess := velocity.dot(_toward[limit]) - _allowed[limit]
			if excess > 0.0:
				velocity -= _toward[limit] * excess
		if velocity == before and attempt == 0:
			return velocity
	var slack := 1e-3 * _diameter / _time_step
	for limit: int in _limits:
		var speed := velocity.dot(_toward[limit])
		if speed > _allowed[limit] + slack:
			velocity *= (_allowed[limit] + slack) / speed
	return velocity
