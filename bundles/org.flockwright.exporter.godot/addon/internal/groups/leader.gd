extends RefCounted
## Plans a group's trail, and moves along it at a constant speed unless it must wait.

const FwJourney := preload("journey.gd")
const FwMarker := preload("../scene/marker.gd")
const FwMember := preload("member.gd")
const FwNavigator := preload("../paths/navigator.gd")
const FwPoint := preload("../paths/point.gd")
const FwRoute := preload("../paths/route.gd")
const FwSpec := preload("../scene/spec.gd")
const FwTrail := preload("trail.gd")
const FwTraits := preload("../scene/traits.gd")
const FwVerge := preload("verge.gd")

## Its share of the members' top speed at most, which leaves them something to catch up with.
const HEADROOM := 0.8
## It slows as a gap in the group grows past this many distances between members.
const PATIENCE := 4.0
const WIDEST_ROOM := 24.0
## How much more trail than the group needs is kept behind it, in metres.
const SPARE_TRAIL := 4.0
## A goal that keeps moving is planned to no more often than this, in seconds.
const REPLANNING := 0.405

var _route: FwRoute
var _navigator: FwNavigator
var _journey: FwJourney
## Null if the route has none.
var _goal: FwMarker
var _planned_goal := Vector2.ZERO
var _planned_at := 0.0
var _stops: Array[FwPoint] = []
## The first stop that the trail was planned to, and the distance to that and each later one.
var _first_stop := 0
var _stops_at := PackedFloat64Array()


func _init(journey: FwJourney, navigator: FwNavigator, goal: FwMarker) -> void:
	_route = journey.route
	_journey = journey
	_navigator = navigator
	_goal = goal


## Plans when the group sets out, when the goal has moved, and at the end of each lap.
func plan(time: float) -> void:
	var nothing: Array[FwPoint] = []
	if not _journey.trail:
		_sight_goal(time)
		_replan(nothing, 0)
	elif _has_goal_moved() and time >= _planned_at + REPLANNING:
		_sight_goal(time)
		if _first_stop == 0 and _journey.trail.length == 0.0:
			_replan(nothing, 0)
		else:
			var passed := _stops_at.bsearch(_journey.leader, false)
			_replan(_travelled(), mini(_stops.size() - 1, _first_stop + passed))
	elif _journey.is_complete and _journey.is_over() and _route.repeat != "once" and _goes_anywhere():
		_replan(_travelled(), 1)


## Moves on, by the members that are under way in the order of their lag.
func advance(ranked: Array[FwMember], count: int, state: FwTraits, seconds: float) -> void:
	var widest_gap := INF if count == 0 else maxf(0.0, ranked[0].lag)
	for rank: int in range(1, count):
		var member := ranked[rank]
		widest_gap = maxf(widest_gap, member.lag - maxf(ranked[rank - 1].lag, member.behind))
	var fastest := state.max_speed if state.accelerates else state.speed
	var top := FwSpec.single(fastest * FwSpec.single(1.0 - state.variation))
	var speed := minf(state.speed if state.speed > 0.0 else top, HEADROOM * top)
	var share := clampf(2.0 - widest_gap / (PATIENCE * _route.pitch + speed / 2.0), 0.0, 1.0)
	_journey.leader_speed = 0.0 if _journey.is_over() else speed * share
	_journey.leader = minf(_journey.trail.length, _journey.leader + _journey.leader_speed * seconds)


func _goes_anywhere() -> bool:
	for stop: FwPoint in _stops:
		if stop.distance_to(_stops[0]) > _route.pitch:
			return true
	return false


func _has_goal_moved() -> bool:
	if not _goal:
		return false
	var move := (Vector2(_goal.position.x, _goal.position.z) - _planned_goal).abs()
	return move.x + move.y > _route.pitch / 4.0


func _sight_goal(time: float) -> void:
	_planned_at = time
	if _goal:
		_planned_goal = Vector2(_goal.position.x, _goal.position.z)
	_stops = _route.lap(_planned_goal)


## The trail from the last member to the leader. The members' anchors are moved to match.
func _travelled() -> Array[FwPoint]:
	var trail := _journey.trail
	var here := trail.point_at(_journey.leader)
	var tail := _journey.leader - _journey.members.size() * _route.pitch
	for member: FwMember in _journey.members:
		if member.is_under_way():
			var anchored := trail.along[maxi(0, member.anchor)]
			tail = minf(tail, minf(anchored, _journey.leader - member.behind))
	var oldest := mini(here, trail.point_at(tail - SPARE_TRAIL))
	var leader := FwPoint.new(trail.x_at(_journey.leader), trail.z_at(_journey.leader))
	var paths := _navigator.paths
	var first := here + 1
	while first > oldest:
		var onward := leader if first > here else trail.points[first]
		if not paths.feeler.joins(trail.points[first - 1], onward):
			break
		first -= 1
	var kept: Array[FwPoint] = trail.points.slice(first, here + 1)
	var nearest := paths.nearest_free(leader, INF)
	kept.append(nearest if nearest else leader)
	for member: FwMember in _journey.members:
		var is_kept := member.anchor >= first and member.anchor <= here
		member.anchor = member.anchor - first if is_kept else FwMember.NO_ANCHOR
	return kept


func _replan(behind: Array[FwPoint], next_stop: int) -> void:
	var stops: Array[FwPoint] = _stops.slice(next_stop)
	if not behind.is_empty():
		stops.push_front(behind[-1])
	var path: Array[FwPoint] = behind.duplicate()
	path.append_array(_navigator.plan(stops))
	if path.is_empty():
		path.append(_stops[0])
	var trail := FwTrail.new(path)
	var widest := 0.0
	if _route.formation == "line" or _route.formation == "wedge":
		widest = minf(WIDEST_ROOM, _journey.members.size() * _route.pitch)
	_journey.trail = trail
	_journey.right = FwVerge.new(trail, _navigator.paths, widest, _route.small_obstacle)
	_journey.left = FwVerge.new(trail, _navigator.paths, -widest, _route.small_obstacle)
	_journey.leader = minf(trail.length, FwPoint.length_of(behind))
	_journey.is_complete = _navigator.reached == stops.size()
	_first_stop = next_stop
	_note_distances_to(stops, 0 if behind.is_empty() else 1)
	for member: FwMember in _journey.members:
		member.detour = null
		member.anchor = FwMember.NO_ANCHOR if behind.is_empty() else mini(member.anchor, trail.last)
		if member.mode != FwMember.FwMode.ABSENT:
			member.mode = FwMember.FwMode.PASSAGE


## Where the trail passes each stop in turn: at its nearest on first coming close.
func _note_distances_to(stops: Array[FwPoint], first: int) -> void:
	var trail := _journey.trail
	var point := trail.point_at(_journey.leader)
	var close := 1.5 * _route.clearance + _route.pitch
	_stops_at.clear()
	for stop: int in range(first, _navigator.reached):
		while point < trail.last:
			var distance := trail.points[point].distance_to(stops[stop])
			if distance <= close and trail.points[point + 1].distance_to(stops[stop]) >= distance:
				break
			point += 1
		_stops_at.append(trail.along[point])
