extends "sighting.gd"
## Finds the nearest agent of a flock, by searching twice as far each time that it finds none.

const FwAgents := preload("../agents/agents.gd")
const FwVicinity := preload("../neighbors/vicinity.gd")

## So few agents are quickest to look at all at once.
const FEW := 96

var _others: FwAgents
var _is_own_flock: bool
var _searches: Array[FwVicinity] = []
var _rise := 0.0


func _init(flock_id: String, flock: FwTraits, around: FwSurroundings) -> void:
	super(flock, around)
	is_shared = true
	var grid := around.stage.grids[flock_id]
	_others = grid.sorted
	_is_own_flock = flock_id == flock.id
	var count := _others.number.size()
	if count > FEW:
		var across := maxf(_world.size.x, _world.size.y)
		var reach := across / sqrt(count) / 2.0
		while reach < across / 3.0:
			_searches.append(FwVicinity.new(grid, reach))
			reach *= 2.0


func find(slot: int) -> bool:
	var point := _position[slot]
	var spared := slot if _is_own_flock else -1
	var nearest := -1
	for search: FwVicinity in _searches:
		nearest = _nearest_within(search, point, spared)
		if nearest >= 0:
			break
	if nearest < 0:
		nearest = _nearest_of_all(point, spared)
		if nearest < 0:
			return false
	var place := _others.position[nearest]
	_aim_at(slot, place)
	_rise = place.y - point.y
	velocity = _others.velocity[nearest] * _freedom
	heading = _others.heading[nearest]
	agent = _others.number[nearest]
	return true


## It counts the difference in height for walkers too, though they cannot steer up.
func distance() -> float:
	return Vector3(offset.x, _rise, offset.z).length()


func _nearest_within(search: FwVicinity, point: Vector3, spared: int) -> int:
	var nearest := -1
	var least := INF
	for index: int in search.search(point):
		var apart := search.offsets[index].length()
		if apart < least and search.slots[index] != spared:
			least = apart
			nearest = search.slots[index]
	return nearest


func _nearest_of_all(point: Vector3, spared: int) -> int:
	var places := _others.position
	var nearest := -1
	var least := INF
	for other: int in places.size():
		var apart := point.distance_to(places[other])
		if _wraps:
			apart = _world.shorter_way(places[other] - point).length()
		if apart < least and other != spared:
			least = apart
			nearest = other
	return nearest
