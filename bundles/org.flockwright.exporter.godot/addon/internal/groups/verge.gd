extends RefCounted
## How far a member's centre can be to one side of a trail.
##
## Each point is measured when the group first comes near it, which keeps planning short.

const FwPathfinder := preload("../paths/pathfinder.gd")
const FwPoint := preload("../paths/point.gd")
const FwTrail := preload("trail.gd")

const HALVINGS := 7

var _trail: FwTrail
var _paths: FwPathfinder
var _widest: float
var _small: float
var _room := PackedFloat32Array()


## Room is measured up to a limit, to the right if that is positive, and past small obstacles.
func _init(trail: FwTrail, paths: FwPathfinder, widest: float, small: float) -> void:
	_trail = trail
	_paths = paths
	_widest = widest
	_small = small
	_room.resize(trail.last + 1)
	_room.fill(0.0 if widest == 0.0 else -1.0)


func narrowest(first: int, last: int) -> float:
	var least := INF
	for point: int in range(first, last + 1):
		if _room[point] < 0.0:
			var way := FwPoint.new(-_trail.ahead_z[point] * _widest, _trail.ahead_x[point] * _widest)
			_room[point] = _measure(_trail.points[point], way)
		least = minf(least, _room[point])
	return least


func _measure(from: FwPoint, way: FwPoint) -> float:
	var clear := _clear_share(from, way)
	var leap := way.unit().times(_small + way.length() / (1 << HALVINGS))
	var beyond := from.plus(way.times(clear)).plus(leap)
	var passed := from.distance_to(beyond)
	if (
		passed < way.length()
		and not _paths.feeler.joins(from, beyond)
		and _paths.space.is_small(_paths.feeler.hit, _small)
		and _paths.space.contains(beyond)
	):
		return passed + (way.length() - passed) * _clear_share(beyond, from.plus(way).minus(beyond))
	return clear * way.length()


func _clear_share(from: FwPoint, way: FwPoint) -> float:
	var feeler := _paths.feeler
	var first := _paths.space.locate(from.x, from.z)
	if feeler.is_clear(first, from.x, from.z, from.x + way.x, from.z + way.z):
		return 1.0
	var clear := 0.0
	for halving: int in range(1, HALVINGS + 1):
		var tried := clear + 1.0 / (1 << halving)
		if feeler.is_clear(first, from.x, from.z, from.x + way.x * tried, from.z + way.z * tried):
			clear = tried
	return clear
