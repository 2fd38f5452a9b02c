extends "../agents/batch_pass.gd"
## The agents of one flock on one route. Each step it works out the velocity that each one wants.

const FwCellGrid := preload("../neighbors/cell_grid.gd")
const FwCourtesy := preload("courtesy.gd")
const FwJourney := preload("journey.gd")
const FwLeader := preload("leader.gd")
const FwMarker := preload("../scene/marker.gd")
const FwMember := preload("member.gd")
const FwNavigator := preload("../paths/navigator.gd")
const FwRanks := preload("ranks.gd")
const FwRoute := preload("../paths/route.gd")
const FwSpec := preload("../scene/spec.gd")
const FwStage := preload("../scene/stage.gd")
const FwTraits := preload("../scene/traits.gd")
const FwWayfinding := preload("wayfinding.gd")
const FwWorld := preload("../scene/world.gd")

## The share of the way to its place that a member sets out to close in a second.
const CLOSING_RATE := 1.5
const STALLED_SHARE := 0.15
## One whose way is blocked by arrivals shuffles to and fro, so it counts as held up at a higher speed.
const QUEUEING_SHARE := 0.4
const SECONDS_TO_SETTLE := 0.7
const SECONDS_TO_GET_STUCK := 2.0

var _world: FwWorld
var _route: FwRoute
var _journey: FwJourney
var _members: Array[FwMember]
## For each state, the flock as it is in that; null if it does not travel this route.
var _states: Array[FwTraits] = []
var _leader: FwLeader
var _ranks: FwRanks
var _wayfinding: FwWayfinding
var _courtesy: FwCourtesy


func _init(
	batch: FwBatch,
	flock: FwTraits,
	states: Array[FwTraits],
	route: FwRoute,
	stage: FwStage
) -> void:
	super(batch)
	_world = stage.world
	_route = route
	_journey = FwJourney.new(route, flock.count)
	_members = _journey.members
	for state: FwTraits in states:
		_states.append(state if state.travels(route.id) else null)
	var paths := stage.pathfinder(route.roadmap)
	var goal: FwMarker = stage.markers.get(route.goal)
	_leader = FwLeader.new(_journey, FwNavigator.new(paths, stage.solids, route), goal)
	_ranks = FwRanks.new(_journey)
	_wayfinding = FwWayfinding.new(_journey, paths, flock.radius)
	var strangers: Array[FwCellGrid] = []
	for other: String in stage.travellers:
		if other != flock.id:
			strangers.append(stage.grids[other])
	_courtesy = FwCourtesy.new(flock, _journey, _wayfinding, stage.grids[flock.id], strangers)


## All flocks must have been sorted.
func advance(state_of: PackedInt32Array) -> void:
	var any_state := _muster(state_of)
	if not any_state:
		# With nobody on it, the route starts afresh.
		_journey.trail = null
		return
	_leader.plan(_world.time)
	_ranks.sort()
	_ranks.assign()
	_ranks.sort()
	_leader.advance(_ranks.ranked, _ranks.travellers, any_state, _world.time_step)
	for slot: int in _number.size():
		var state := _states[state_of[_number[slot]]]
		if state:
			var fastest := state.max_speed if state.accelerates else state.speed
			_steer(_members[_number[slot]], slot, fastest * _pace[slot])


func wanted_by(agent: int) -> Vector3:
	return Vector3(_members[agent].want_x, 0.0, _members[agent].want_z)


func has_arrived(agent: int) -> bool:
	return _members[agent].mode == FwMember.FwMode.ARRIVED


## Notes where the members are, and returns the state of one of them; null if there are none.
func _muster(state_of: PackedInt32Array) -> FwTraits:
	var any_state: FwTraits = null
	for slot: int in _number.size():
		var member := _members[_number[slot]]
		var state := _states[state_of[_number[slot]]]
		if not state:
			member.mode = FwMember.FwMode.ABSENT
			continue
		any_state = state
		member.x = _position[slot].x
		member.z = _position[slot].z
		_wayfinding.locate(member)
		if member.mode == FwMember.FwMode.ABSENT:
			member.mode = FwMember.FwMode.PASSAGE
			member.anchor = FwMember.NO_ANCHOR
			member.detour = null
			member.lag = member.distance_to(_route.start.x, _route.start.z)
	return any_state


func _steer(member: FwMember, slot: int, top: float) -> void:
	var had_arrived := member.mode == FwMember.FwMode.ARRIVED
	_wayfinding.decide(member, _world.time)
	var is_there := _want_to_go(member, top) < _route.pitch / 4.0
	var is_under_way := member.is_under_way()
	var is_beside_an_arrival := is_under_way and _courtesy.give_way(member, _position[slot], top)
	var is_queueing := is_beside_an_arrival and member.mode != FwMember.FwMode.FOLLOW
	var slow := (QUEUEING_SHARE if is_queueing else STALLED_SHARE) * top
	var is_hindered := not is_there and _velocity[slot].length() < slow
	var tick := FwSpec.single(_world.time_step)
	member.stalled = FwSpec.single(maxf(0.0, member.stalled + (tick if is_hindered else -tick)))
	if not is_under_way:
		return
	var has_settled := (
		is_beside_an_arrival and is_hindered and member.stalled > FwSpec.single(SECONDS_TO_SETTLE)
	)
	if (had_arrived or is_there or has_settled) and _is_at_the_end():
		member.mode = FwMember.FwMode.ARRIVED
		member.want_x = 0.0
		member.want_z = 0.0
	elif member.stalled > SECONDS_TO_GET_STUCK:
		_start_over(member)
	member.want_at_most(top)


func _is_at_the_end() -> bool:
	return _journey.is_over() and _journey.is_complete and _route.repeat == "once"


## Ways that were planned at different times may meet head on. Planned afresh, all lead one way.
func _start_over(member: FwMember) -> void:
	if member.mode == FwMember.FwMode.SPLIT:
		member.careful_until = _world.time + SECONDS_TO_GET_STUCK
	member.anchor = FwMember.NO_ANCHOR
	member.detour = null
	member.stalled = 0.0


## Sets the velocity that takes a member to its place and keeps it there. Returns how far that is.
func _want_to_go(member: FwMember, top: float) -> float:
	var distance := member.distance_to(member.aim_x, member.aim_z)
	var leader_speed := _journey.leader_speed
	var is_in_place := (
		member.mode == FwMember.FwMode.FOLLOW
		and not _route.is_loose
		and member.behind <= _journey.leader
	)
	var left := distance if is_in_place else member.lag - member.behind
	var speed := maxf(0.0, CLOSING_RATE * left + (0.0 if is_in_place else leader_speed))
	var share := minf(top, speed) / maxf(1e-9, distance) if member.is_under_way() else 0.0
	member.want_x = share * (member.aim_x - member.x)
	member.want_z = share * (member.aim_z - member.z)
	if is_in_place:
		var trail := _journey.trail
		var point := trail.point_at(_journey.leader - member.behind)
		member.want_x += leader_speed * trail.ahead_x[point]
		member.want_z += leader_speed * trail.ahead_z[point]
	member.want_at_most(top)
	return left
