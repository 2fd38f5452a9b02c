extends "../agents/batch_pass.gd"
## The formulas that ask about an agent and its world.

const FwMarker := preload("../scene/marker.gd")
const FwMinds := preload("minds.gd")
const FwPilots := preload("../steering/pilots.gd")
const FwProbe := preload("../space/probe.gd")
const FwRegion := preload("../space/region.gd")
const FwSighting := preload("../targets/sighting.gd")
const FwSpec := preload("../scene/spec.gd")
const FwSpotPatch := preload("../spots/spot_patch.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTargets := preload("../targets/targets.gd")
const FwTraits := preload("../scene/traits.gd")
const FwVicinity := preload("../neighbors/vicinity.gd")
const FwZone := preload("../scene/zone.gd")

const OUT_OF_SIGHT := 1e9
## How far above the floor still counts as on it, in body radii.
const TOUCHDOWN := 0.25

## Whether any formula so far counts neighbours.
var counts_neighbors := false

var _around: FwSurroundings
var _flock: FwTraits
var _minds: FwMinds
var _pilots: FwPilots
var _probe: FwProbe


func _init(around: FwSurroundings, minds: FwMinds, pilots: FwPilots) -> void:
	super(around.batch)
	_around = around
	_flock = around.flock
	_minds = minds
	_pilots = pilots
	_probe = FwProbe.new(around.stage.solids)


func of(term: FwSpec) -> Callable:
	var operator := term.text("operator")
	var plain: Dictionary[String, Callable] = {
		"time": _time,
		"speed": _speed,
		"height": _height,
		"neighbors": _neighbor_count,
		"at_target": _is_at_target,
		"at_spot": _is_at_spot,
		"on_ground": _is_on_ground,
	}
	counts_neighbors = counts_neighbors or operator == "neighbors"
	if plain.has(operator):
		return plain[operator]
	var formula := _about(operator, term)
	if formula.is_null():
		term.refuse('unknown operator "%s"' % operator)
	return formula


func _about(operator: String, term: FwSpec) -> Callable:
	var ids := term.texts("ids")
	var stage := _around.stage
	var formula := Callable()
	match operator:
		"variable":
			formula = _variable.bind(_minds.values[_minds.variable_ids.find(ids[0])])
		"in_state":
			formula = _is_in_state.bind(_minds.state_ids.find(ids[0]))
		"distance":
			formula = _distance.bind(FwTargets.sighting(ids[0], _flock, _around))
		"nearby":
			var distance := term.children("operands")[0].number("number")
			var vicinity := FwVicinity.new(stage.grids[ids[0]], maxf(0.0, distance))
			formula = _nearby.bind(vicinity, int(ids[0] == _flock.id))
		"free_spots":
			formula = _free_spots.bind(ids[0])
		"inside":
			formula = _is_inside.bind(stage.zones[ids[0]])
		"marker_inside":
			formula = _is_marker_inside.bind(stage.markers[ids[0]], stage.zones[ids[1]].region)
	return formula


func _variable(slot: int, values: PackedFloat32Array) -> float:
	return values[_number[slot]]


func _is_in_state(slot: int, state: int) -> float:
	return float(_minds.state[_number[slot]] == state)


func _time(slot: int) -> float:
	return FwSpec.single(_around.world.time - _minds.entered_at[_number[slot]])


func _speed(slot: int) -> float:
	return _velocity[slot].length()


func _height(slot: int) -> float:
	return maxf(0.0, (_position[slot] - Vector3.UP * _flock.radius).y)


func _neighbor_count(slot: int) -> float:
	return float(_neighbors[slot])


func _distance(slot: int, target: FwSighting) -> float:
	return target.distance() if target.find(slot) else OUT_OF_SIGHT


func _nearby(slot: int, vicinity: FwVicinity, itself: int) -> float:
	vicinity.sample(_position[slot])
	return maxf(0.0, vicinity.stride * vicinity.drop_repeats() - itself)


func _free_spots(_slot: int, zone: String) -> float:
	var patches := _around.stage.patches
	return float(patches[zone].free_count) if patches.has(zone) else 0.0


func _is_inside(slot: int, zone: FwZone) -> float:
	var point := _position[slot]
	if _flock.spatial:
		if point.y < FwSpec.single(zone.bottom - _flock.radius):
			return 0.0
		if _height(slot) > zone.top + TOUCHDOWN * _flock.radius:
			return 0.0
	return float(zone.region.contains(point))


func _is_marker_inside(_slot: int, marker: FwMarker, region: FwRegion) -> float:
	return float(region.contains(marker.position))


func _is_at_target(slot: int) -> float:
	return float(_pilots.of_state[_minds.state[_number[slot]]].mixer.has_arrived(slot))


func _is_at_spot(slot: int) -> float:
	for zone: String in _around.stage.patches:
		var patch := _around.stage.patches[zone]
		var spot := patch.held_by(_flock)[_number[slot]]
		if spot != FwSpotPatch.NONE and patch.is_within_reach(spot, _flock, _position[slot]):
			return 1.0
	return 0.0


func _is_on_ground(slot: int) -> float:
	var lift := _height(slot) - TOUCHDOWN * _flock.radius
	return float(lift <= 0.0 or lift <= _probe.floor_under(_position[slot], _flock.radius))
