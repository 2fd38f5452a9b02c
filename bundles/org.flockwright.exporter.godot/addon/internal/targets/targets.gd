extends RefCounted
## Starts the sighting that suits a target: the id of a marker, of a flock or of a zone.

const FwMarkerSighting := preload("marker_sighting.gd")
const FwNearestAgent := preload("nearest_agent.gd")
const FwNearestSpot := preload("nearest_spot.gd")
const FwOwnPoint := preload("own_point.gd")
const FwSighting := preload("sighting.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTraits := preload("../scene/traits.gd")


static func sighting(target: String, flock: FwTraits, around: FwSurroundings) -> FwSighting:
	if around.stage.markers.has(target):
		return FwMarkerSighting.new(around.stage.markers[target], flock, around)
	if around.stage.grids.has(target):
		return FwNearestAgent.new(target, flock, around)
	if around.stage.patches.has(target):
		return FwNearestSpot.new(target, flock, around)
	return FwOwnPoint.new(target, flock, around)
