extends RefCounted
## Plans the leader's path through the stops of a route.

const FwPathfinder := preload("pathfinder.gd")
const FwPoint := preload("point.gd")
const FwProbe := preload("../space/probe.gd")
const FwRoute := preload("route.gd")
const FwShaping := preload("shaping.gd")
const FwSolids := preload("../space/solids.gd")

## How far a stop may be moved out of the band that the character cannot enter, in metres.
const BAND_REACH := 4.0

var paths: FwPathfinder
## How many of the stops the last plan gets to.
var reached := 0

var _solids: FwSolids
var _probe: FwProbe
var _shaping: FwShaping


func _init(pathfinder: FwPathfinder, solids: FwSolids, route: FwRoute) -> void:
	paths = pathfinder
	_solids = solids
	_probe = FwProbe.new(solids)
	_shaping = FwShaping.new(paths, _probe, route)


## The path goes as far as there is a way.
func plan(stops: Array[FwPoint]) -> Array[FwPoint]:
	var loose: Array[FwPoint] = []
	var here: FwPoint = null
	reached = 0
	for stop: FwPoint in stops:
		var place := paths.nearest_free(stop, BAND_REACH)
		if not place or not _is_open(stop):
			break
		var leg: Array[FwPoint] = [place, place]
		if here:
			leg = paths.backbone(here, place)
		if leg.is_empty():
			break
		for point: FwPoint in _shaping.loosened(leg):
			if loose.is_empty() or loose[-1].distance_to(point) > 1e-9:
				loose.append(point)
		here = place
		reached += 1
	return loose if loose.size() < 3 else _shaping.rounded(loose)


## Whether a stop is in the world, and in no obstacle. One on an obstacle's outline is not in it.
func _is_open(stop: FwPoint) -> bool:
	var place := Vector3(stop.x, 0.0, stop.z)
	return (
		_solids.world.holds(place)
		and (
			paths.space.contains(stop)
			or _solids.height_at(place) == 0.0
			or (_probe.collect(place, 1e-3, 0.0) and absf(_probe.gap) <= 1e-4)
		)
	)
