extends RefCounted
## The spots of one zone: where they lie, what is left of each, and who holds it.

const FwProbe := preload("../space/probe.gd")
const FwSolids := preload("../space/solids.gd")
const FwSpec := preload("../scene/spec.gd")
const FwTraits := preload("../scene/traits.gd")
const FwZone := preload("../scene/zone.gd")

const NONE := -1
## The room that a spot keeps from obstacles, in metres.
const CLEARANCE := 0.3
const TRIES_FOR_EACH := 200
# The strides of the R2 sequence, which spreads any number of points evenly.
const STRIDE_X := 0.7548776662466927
const STRIDE_Z := 0.5698402909980532

var zone: FwZone
var places := PackedVector3Array()
var free_count: int

var _used_per_step := 0.0
var _grown_per_step: float
var _amount := PackedFloat32Array()
var _spent := PackedByteArray()
var _taken := PackedByteArray()
## The spots that are not whole.
var _bitten := PackedInt32Array()
var _held_by_flock: Dictionary[String, PackedInt32Array] = {}


func _init(of_zone: FwZone, spots: FwSpec, solids: FwSolids) -> void:
	zone = of_zone
	var time_step := FwSpec.single(solids.world.time_step)
	if spots.number("useTime") > 0.0:
		_used_per_step = FwSpec.single(time_step / spots.number("useTime"))
	_grown_per_step = FwSpec.single(time_step / spots.number("regrowTime"))
	_scatter(spots.whole("count"), solids)
	free_count = places.size()
	_amount.resize(free_count)
	_amount.fill(1.0)
	_spent.resize(free_count)
	_spent.fill(0)
	_taken.append_array(_spent)


## The spot that each agent of a flock holds, by its number.
func held_by(flock: FwTraits) -> PackedInt32Array:
	if not _held_by_flock.has(flock.id):
		var held := PackedInt32Array()
		held.resize(flock.count)
		held.fill(NONE)
		_held_by_flock[flock.id] = held
	return _held_by_flock[flock.id]


## Whether an agent of a flock is near enough to a spot to use it.
func is_within_reach(spot: int, flock: FwTraits, point: Vector3) -> bool:
	var feet := Vector3(point.x, maxf(0.0, point.y - flock.radius), point.z)
	return feet.distance_to(places[spot]) <= maxf(3.0 * flock.radius, flock.separation_range / 2.0)


## The nearest spot that is neither taken nor used up, or [constant NONE].
func nearest_free(point: Vector3) -> int:
	if free_count == 0:
		return NONE
	var level := Vector3(point.x, zone.bottom, point.z)
	var nearest := NONE
	var least := INF
	for spot: int in places.size():
		var squared := level.distance_squared_to(places[spot])
		if squared < least and _taken[spot] + _spent[spot] == 0:
			least = squared
			nearest = spot
	return nearest


func take(spot: int) -> int:
	if spot != NONE:
		_taken[spot] = 1
		free_count -= 1
	return spot


func release(spot: int) -> void:
	_taken[spot] = 0
	free_count += 1 - _spent[spot]


## Eats from a spot for a step, and says whether that used it up.
func use(spot: int) -> bool:
	if _used_per_step > 0.0:
		var was_whole := _amount[spot] == 1.0
		_amount[spot] = maxf(0.0, _amount[spot] - _used_per_step)
		_spent[spot] = int(_amount[spot] == 0.0)
		if was_whole and _amount[spot] < 1.0:
			_bitten.append(spot)
	return _spent[spot] == 1


func regrow() -> void:
	for index: int in range(_bitten.size() - 1, -1, -1):
		var spot := _bitten[index]
		if _taken[spot] == 0:
			_amount[spot] = minf(1.0, _amount[spot] + _grown_per_step)
			if _amount[spot] == 1.0:
				free_count += _spent[spot]
				_spent[spot] = 0
				_bitten.remove_at(index)


func _scatter(count: int, solids: FwSolids) -> void:
	var probe := FwProbe.new(solids)
	var low := zone.region.low.max(solids.world.low)
	var high := zone.region.high.min(solids.world.high)
	if low.x > high.x or low.y > high.y:
		return
	var dice := solids.world.dice(zone.id, "spots")
	var first_x := dice.unit(0, 0)
	var first_z := dice.unit(0, 1)
	for attempt: int in TRIES_FOR_EACH * (count + 10):
		if places.size() == count:
			return
		var shares := Vector2(
			fmod(first_x + attempt * STRIDE_X, 1.0), fmod(first_z + attempt * STRIDE_Z, 1.0)
		)
		var flat := low + (high - low) * shares
		var place := Vector3(flat.x, zone.bottom, flat.y)
		if flat.clamp(low, high) == flat and zone.region.contains(place):
			if probe.floor_under(place, CLEARANCE) <= zone.bottom:
				places.append(place)
