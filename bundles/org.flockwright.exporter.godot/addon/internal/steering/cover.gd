extends RefCounted
## Finds the nearest place behind an obstacle, as seen from a threat. Each obstacle counts as the
## circle round it.

const FwSolids := preload("../space/solids.gd")
const FwTraits := preload("../scene/traits.gd")

## How far behind the circle the place is, in body radii.
const MARGIN := 3.0

## From the agent to the place found.
var offset := Vector3.ZERO
## How far from that place an agent is still hidden.
var room := 0.0

var _range: float
var _margin: float
## The centre of each obstacle, with the height to hide at as y.
var _centres := PackedVector3Array()
var _radii := PackedFloat32Array()


func _init(solids: FwSolids, flock: FwTraits, distance: float) -> void:
	_range = distance
	_margin = MARGIN * flock.radius
	for index: int in solids.regions.size():
		var region := solids.regions[index]
		var half := (region.high - region.low) / 2.0
		var centre := region.low + half
		_centres.append(Vector3(centre.x, maxf(solids.heights[index] / 2.0, _margin), centre.y))
		_radii.append(region.radius if region.radius > 0.0 else half.length())


## Takes the offset from the agent to the threat, and says whether there is cover within the range.
func find(point: Vector3, threat: Vector3) -> bool:
	var least := _range
	for index: int in _radii.size():
		var centre := _centres[index] - point
		var away := (centre - threat) * Vector3(1.0, 0.0, 1.0)
		var place := centre + away * ((_radii[index] + _margin) / maxf(1e-6, away.length()))
		place.y = minf(0.0, place.y)
		if place.length() < least:
			least = place.length()
			offset = place
			room = _radii[index] / 2.0
	return least < _range
