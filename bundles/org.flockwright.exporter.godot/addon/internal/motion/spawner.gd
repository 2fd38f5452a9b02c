extends RefCounted
## Places agents at seeded random spots of a zone, clear of obstacles and, where there is room, of
## each other.

const FwAgents := preload("../agents/agents.gd")
const FwBody := preload("body.gd")
const FwDice := preload("../scene/dice.gd")
const FwProbe := preload("../space/probe.gd")
const FwRegion := preload("../space/region.gd")
const FwSolids := preload("../space/solids.gd")
const FwSpec := preload("../scene/spec.gd")
const FwTraits := preload("../scene/traits.gd")
const FwZone := preload("../scene/zone.gd")

## After this many spots that fit but are taken, the zone counts as crowded.
const TRIES_FOR_AN_EMPTY_SPOT := 12
## The editor tries a million, which would hold a script up for many seconds where there is no room.
const TRIES_FOR_THE_FIRST_AGENT := 50_000
const TRIES := 1000
const CHOOSY_TRIES := 100
const TRIES_PER_LIFE := 1_000_000

var _flock: FwTraits
var _region: FwRegion
var _body: FwBody
var _probe: FwProbe
var _low: Vector3
var _high: Vector3
## How far a spot keeps from others and from the zone's rim, where there is room.
var _elbow_room := 0.0
var _spots: FwDice
var _headings: FwDice
var _paces: FwDice
var _taken: Dictionary[Vector3i, PackedVector3Array] = {}


## With no zone, agents start anywhere. Own points are those that agents steer to in a zone.
func _init(flock: FwTraits, solids: FwSolids, zone: FwZone, for_own_points: bool) -> void:
	var world := solids.world
	_flock = flock
	_body = FwBody.new(flock, world)
	_probe = FwProbe.new(solids)
	var low := world.low
	var high := world.high
	var bottom := 0.0
	var top := world.height
	if zone:
		_region = zone.region
		low = low.max(_region.low)
		high = high.min(_region.high)
		var rests := for_own_points and zone.is_for_resting
		bottom = _body.resting_on(zone.bottom) if rests else zone.bottom
		top = bottom if rests else zone.top
	_low = Vector3(low.x, _flyable(bottom), low.y)
	_high = Vector3(high.x, _flyable(top), high.y)
	if for_own_points:
		_elbow_room = flock.separation_range
	_spots = world.dice(flock.id, "point in " + zone.id if for_own_points else "spot")
	_headings = world.dice(flock.id, "heading")
	_paces = world.dice(flock.id, "pace")


## Fills a flock, and says whether there was room for even one agent.
func populate(agents: FwAgents) -> bool:
	for slot: int in agents.number.size():
		if not _find_spot(agents, slot):
			if slot == 0:
				return false
			# Where free spots are too rare to hit, it starts on an earlier one, and they part.
			var host := int(FwSpec.single(slot * _spots.unit(slot, -1)))
			agents.position[slot] = agents.position[mini(slot - 1, host)]
		_launch(agents, slot, 0)
	_taken.clear()
	return true


## Starts an agent again, and says whether a spot was found.
func respawn(agents: FwAgents, slot: int, step: int) -> bool:
	for attempt: int in TRIES:
		if _try_spot(agents, slot, (step + 1) * TRIES_PER_LIFE + attempt, false):
			_launch(agents, slot, step + 1)
			return true
	return false


func _flyable(height: float) -> float:
	return clampf(height, _body.radius, _body.ceiling) if _flock.spatial else 0.0


func _find_spot(agents: FwAgents, slot: int) -> bool:
	var fitting := 0
	for attempt: int in TRIES_FOR_THE_FIRST_AGENT if slot == 0 else TRIES:
		if _try_spot(agents, slot, attempt, attempt < CHOOSY_TRIES):
			fitting += 1
			if _claim(agents.position[slot]) or fitting == TRIES_FOR_AN_EMPTY_SPOT:
				break
	return fitting > 0


## Leaves the agent as it is unless the spot fits.
func _try_spot(agents: FwAgents, slot: int, attempt: int, choosy: bool) -> bool:
	var number := agents.number[slot]
	var shares := Vector3(
		_spots.unit(number, 3 * attempt),
		_spots.unit(number, 3 * attempt + 1) if _flock.spatial else 0.0,
		_spots.unit(number, 3 * attempt + 2)
	)
	var spot := _low + (_high - _low) * shares
	if spot.x < _low.x or spot.x > _high.x or spot.z < _low.z or spot.z > _high.z:
		return false
	if _region and not (_region.contains(spot) and (not choosy or _is_off_the_rim(spot))):
		return false
	if not _body.fits(_probe, spot):
		return false
	agents.position[slot] = spot
	return true


func _is_off_the_rim(spot: Vector3) -> bool:
	if _elbow_room > 0.0:
		for side: Vector3 in [Vector3.LEFT, Vector3.RIGHT, Vector3.FORWARD, Vector3.BACK]:
			if not _region.contains(spot + side * _elbow_room):
				return false
	return true


## Takes a spot, unless it is too near a taken one.
func _claim(spot: Vector3) -> bool:
	var spacing := maxf(2.0 * _body.radius, _elbow_room)
	var place := spot / (2.0 * spacing)
	# Cells are two spacings wide, so eight of them hold all that matter.
	var first := Vector3i((place - Vector3(0.5, 0.5, 0.5)).floor())
	for corner: int in 8:
		var cell := first + Vector3i(corner & 1, (corner >> 1) & 1, corner >> 2)
		if _taken.has(cell):
			for other: Vector3 in _taken[cell]:
				if other.distance_to(spot) < spacing:
					return false
	var own := Vector3i(place.floor())
	if not _taken.has(own):
		_taken[own] = PackedVector3Array()
	_taken[own].append(spot)
	return true


func _launch(agents: FwAgents, slot: int, life: int) -> void:
	var number := agents.number[slot]
	var angle := TAU * _headings.unit(number, life)
	var heading := Vector3(cos(angle), 0.0, sin(angle))
	agents.pace[slot] = 1.0 + FwSpec.single(_flock.variation * _paces.signed(number, 0))
	agents.heading[slot] = heading
	agents.aim[slot] = heading
	agents.velocity[slot] = heading * (_flock.speed * agents.pace[slot])
