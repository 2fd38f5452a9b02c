extends RefCounted
## The room that an agent takes: a disc, or for a flier an upright cylinder as high as it is wide.

const FwProbe := preload("../space/probe.gd")
const FwSpec := preload("../scene/spec.gd")
const FwTraits := preload("../scene/traits.gd")
const FwWorld := preload("../scene/world.gd")

var radius: float
## The extra distance kept from outlines, so that rounding a position cannot use up the radius.
var skin: float
var spatial: bool
## The greatest height of its centre.
var ceiling: float


func _init(flock: FwTraits, world: FwWorld) -> void:
	radius = flock.radius
	var farthest := (-world.low).max(world.high)
	skin = maxf(FwSpec.single(1e-4), 4.0 * FwWorld.ulp(maxf(farthest.x, farthest.y)))
	spatial = flock.spatial
	ceiling = maxf(radius, FwSpec.single(world.height - radius))


## Obstacles that reach above this height are in the way of a body whose centre is at a height.
func underside(height: float) -> float:
	return maxf(0.0, FwSpec.single(height - radius))


## The lowest height of the centre above a floor.
func resting_on(floor_height: float) -> float:
	if floor_height == 0.0:
		return radius
	return FwSpec.single(floor_height + radius) + 2.0 * FwWorld.ulp(floor_height + radius)


func fits(probe: FwProbe, point: Vector3) -> bool:
	return probe.floor_under(point, radius) <= underside(point.y)
