extends RefCounted
## What a flock is like, on its own or in one state of its machine.

const FwSpec := preload("spec.gd")

var id: String
var name: String
var count: int
## Whether the flock flies. In a state that is [member grounded] it does not.
var spatial: bool
var grounded := false
var radius: float
var spawn_zone: String
var by_priority: bool
## Whether steering is an acceleration. If not, it only turns the agent.
var accelerates: bool
var speed: float
var max_speed: float
## The highest maximum speed of the flock and its states.
var top_speed: float
var max_force: float
var turn_rate: float
var turn_time: float
var variation: float
var perception_range: float
var separation_range: float
var view_angle: float
var blocked_by_walls: bool
## "nearest" or "representatives". It is empty if an agent notices everyone in range.
var neighborhood := ""
var neighbor_count: int
## For representatives: how many rings of cells give their real agents, and the size of a cell.
var exact_rings: int
var cell_size: float
var behaviors: Array[FwSpec]


## The state is null for the flock on its own. Its count is cut down to a limit, unless that is 0.
func _init(flock: FwSpec, state: FwSpec, most_agents: int) -> void:
	id = flock.text("id")
	name = flock.text("name")
	count = mini(flock.whole("count"), most_agents) if most_agents > 0 else flock.whole("count")
	spatial = flock.truth("spatial")
	radius = flock.number("radius")
	spawn_zone = flock.text_or_empty("spawnZone")
	by_priority = flock.choice("mixing", ["blend", "priority"]) == "priority"
	behaviors = flock.children("behaviors")
	var movement := flock.child("movement")
	accelerates = movement.choice("locomotion", ["heading", "force"]) == "force"
	turn_rate = movement.number("turnRate")
	turn_time = movement.number("turnTime")
	variation = movement.number("variation")
	var limits := state.child("limits") if state and state.has("limits") else movement
	speed = limits.number("speed")
	max_speed = limits.number("maxSpeed")
	top_speed = max_speed
	max_force = limits.number("maxForce")
	var senses := flock.child("senses")
	perception_range = senses.number("perceptionRange")
	separation_range = senses.number("separationRange")
	view_angle = senses.number("viewAngle")
	blocked_by_walls = senses.truth("blockedByWalls")
	if senses.has("neighborhood"):
		_read_neighborhood(senses.child("neighborhood"))
	if state:
		grounded = spatial and state.truth("grounded")
		spatial = spatial and not grounded
		behaviors.append_array(state.children("behaviors"))


## The behaviours of some types that have any weight.
func active(types: PackedStringArray) -> Array[FwSpec]:
	var found: Array[FwSpec] = []
	for behavior: FwSpec in behaviors:
		if types.has(behavior.text("type")) and behavior.number("weight") > 0.0:
			found.append(behavior)
	return found


func travels(route: String) -> bool:
	for travel: FwSpec in active(["travelRoute"]):
		if travel.text("route") == route:
			return true
	return false


func has_a_route() -> bool:
	for behavior: FwSpec in behaviors:
		if behavior.text("type") == "travelRoute":
			return true
	return false


## Two agents that are farther apart than this cannot bump into each other within a step.
func touch_range(time_step: float) -> float:
	var fastest := FwSpec.single(top_speed * FwSpec.single(1.0 + variation))
	return 2.0 * FwSpec.single(radius + FwSpec.single(fastest * FwSpec.single(time_step)))


## The distance that the flock's grid is cut for. Neighbours by number have a grid of their own.
func reach(time_step: float) -> float:
	var sight := perception_range if neighborhood.is_empty() else 0.0
	return maxf(maxf(sight, separation_range), touch_range(time_step))


## What a vector is multiplied by to keep the part that the flock can move along.
func freedom() -> Vector3:
	return Vector3.ONE if spatial else Vector3(1.0, 0.0, 1.0)


func _read_neighborhood(spec: FwSpec) -> void:
	neighborhood = spec.choice("type", ["nearest", "representatives"])
	neighbor_count = spec.whole("count")
	if neighbor_count < 1:
		spec.refuse("the count must be above 0")
	if neighborhood == "representatives":
		exact_rings = spec.whole("exactRings")
		cell_size = spec.number("cellSize")
		if exact_rings < 1 or cell_size <= 0.0:
			spec.refuse("the exact rings and the cell size must be above 0")
