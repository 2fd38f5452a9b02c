extends "../agents/batch_pass.gd"
## Adds up the behaviours of a flock into one force for each agent.

const FwAlignment := preload("alignment.gd")
const FwCohesion := preload("cohesion.gd")
const FwCrowdAvoidance := preload("crowd_avoidance.gd")
const FwDirectedSteering := preload("directed_steering.gd")
const FwFieldFollowing := preload("field_following.gd")
const FwFlockAvoidance := preload("flock_avoidance.gd")
const FwLevelFlight := preload("level_flight.gd")
const FwObstacleAvoidance := preload("obstacle_avoidance.gd")
const FwPathFollowing := preload("path_following.gd")
const FwRouteTravel := preload("route_travel.gd")
const FwSeparation := preload("separation.gd")
const FwSpec := preload("../scene/spec.gd")
const FwSteering := preload("steering.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTraits := preload("../scene/traits.gd")
const FwWallAvoidance := preload("wall_avoidance.gd")
const FwWandering := preload("wandering.gd")
const FwZoneKeeping := preload("zone_keeping.gd")

const DIRECTED: PackedStringArray = [
	"seek", "pursue", "flee", "evade", "arrive", "interpose", "hide", "offsetPursuit"
]

var _flock: FwTraits
var _steerings: Array[FwSteering] = []
var _goal: FwSteering


func _init(flock: FwTraits, around: FwSurroundings) -> void:
	super(around.batch)
	_flock = flock
	for behavior: FwSpec in flock.behaviors:
		var steering := _start(behavior, around)
		if steering and steering.weight > 0.0:
			_steerings.append(steering)
			if steering.has_goal and not _goal:
				_goal = steering


## Sets the forces of some agents.
func accumulate(slots: PackedInt32Array) -> void:
	_force.fill(Vector3.ZERO)
	_cruising.fill(1.0)
	var most := _flock.max_force
	for steering: FwSteering in _steerings:
		var weight := steering.weight
		steering.steer(slots)
		if _flock.by_priority:
			for slot: int in slots:
				var left := maxf(0.0, most - _force[slot].length())
				_force[slot] += (_wanted[slot] * weight).limit_length(left)
		else:
			for slot: int in slots:
				_force[slot] += _wanted[slot] * weight


## Whether an agent has reached the goal of the first behaviour that has one.
func has_arrived(slot: int) -> bool:
	return _goal != null and _goal.has_arrived(slot)


func _start(behavior: FwSpec, around: FwSurroundings) -> FwSteering:
	var kinds: Dictionary[String, GDScript] = {
		"separation": FwSeparation,
		"alignment": FwAlignment,
		"cohesion": FwCohesion,
		"levelFlight": FwLevelFlight,
		"wander": FwWandering,
		"avoidObstacles": FwObstacleAvoidance,
		"avoidWalls": FwWallAvoidance,
		"avoidFlock": FwFlockAvoidance,
		"avoidCrowding": FwCrowdAvoidance,
		"followField": FwFieldFollowing,
		"followPath": FwPathFollowing,
		"stayInZone": FwZoneKeeping,
		"travelRoute": FwRouteTravel,
	}
	var type := behavior.text("type")
	if DIRECTED.has(type):
		return FwDirectedSteering.new(behavior, _flock, around)
	if kinds.has(type):
		return kinds[type].new(behavior, _flock, around)
	behavior.refuse('unknown behaviour "%s"' % type)
	return null
