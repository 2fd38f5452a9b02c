extends RefCounted
## The decision tree of Yu, Cho and Kim (2011): casts a member's feeler, and picks its mode and the
## point to make for.

const FwFeeler := preload("../paths/feeler.gd")
const FwFreeSpace := preload("../paths/free_space.gd")
const FwJourney := preload("journey.gd")
const FwMember := preload("member.gd")
const FwNavigator := preload("../paths/navigator.gd")
const FwPathfinder := preload("../paths/pathfinder.gd")
const FwPoint := preload("../paths/point.gd")
const FwRoute := preload("../paths/route.gd")
const FwTrail := preload("trail.gd")

const NONE := -1
## How far ahead on the trail a member in a passage aims, in distances between members.
const LEAD := 2.0
## How far back along the trail it looks before it counts as lost, in points.
const LOOK_BACK := 64
## A feeler longer than this is not cast, in distances between members.
const LONGEST_FEELER := 20.0
const SECONDS_BETWEEN_TRIES := 5.0

var _route: FwRoute
var _journey: FwJourney
var _paths: FwPathfinder
var _space: FwFreeSpace
var _feeler: FwFeeler
var _pitch: float
var _radius: float


func _init(journey: FwJourney, paths: FwPathfinder, radius: float) -> void:
	_route = journey.route
	_journey = journey
	_paths = paths
	_space = paths.space
	_feeler = paths.feeler
	_pitch = _route.pitch
	_radius = radius


## A member that is pressed against a wall is just outside the free space, and feels from inside.
func locate(member: FwMember) -> void:
	member.triangle = _space.enter(member.x, member.z, _radius)
	if member.triangle == NONE:
		member.triangle = _space.enter(member.x, member.z, FwNavigator.BAND_REACH)
	member.entry_x = _space.entry_x
	member.entry_z = _space.entry_z


func decide(member: FwMember, time: float) -> void:
	# Behind a small obstacle it cannot see the trail, but is not lost.
	var splitting := member.mode == FwMember.FwMode.SPLIT or member.mode == FwMember.FwMode.FOLLOW
	if not _file_along(member):
		# Finding a way back is a search, which one that is still going round has no need of.
		if splitting and _cast_feeler(member, time, true):
			return
		_find_way_back(member, time)
	_cast_feeler(member, time, splitting or member.mode == FwMember.FwMode.PASSAGE)


func sees(member: FwMember, x: float, z: float) -> bool:
	return _feeler.is_clear(member.triangle, member.entry_x, member.entry_z, x, z)


## Has a member follow or split if it can, and says whether it does.
func _cast_feeler(member: FwMember, time: float, may_split: bool) -> bool:
	var leader := _journey.leader
	var own := leader if _route.is_loose else maxf(0.0, leader - member.behind)
	var direct := member.distance_to(member.place_x, member.place_z)
	# One that is ahead of the leader waits for it. Going back would block those who are coming.
	if (
		member.lag <= -_pitch
		or time < member.careful_until
		or direct >= LONGEST_FEELER * _pitch + member.behind
	):
		return false
	if sees(member, member.place_x, member.place_z) and _is_beside_the_trail(member, own):
		member.anchor = _journey.trail.point_at(own)
		member.side = 0
		member.aim(FwMember.FwMode.FOLLOW, member.place_x, member.place_z)
		member.lag = leader - own + _shortfall(member, own, direct)
		return true
	return (
		may_split
		and _space.is_small(_feeler.hit, _route.small_obstacle)
		and _go_round(member, _feeler.hit, leader - own + _shortfall(member, own, direct) - direct)
	)


## In a formation only the distance along the trail counts, so that those abreast have the same lag.
func _shortfall(member: FwMember, own: float, direct: float) -> float:
	if _route.is_loose or own == 0.0:
		return direct
	var trail := _journey.trail
	var point := trail.point_at(own)
	var along := (
		(member.place_x - member.x) * trail.ahead_x[point]
		+ (member.place_z - member.z) * trail.ahead_z[point]
	)
	return maxf(along, direct - 3.0 * _pitch) if along > 0.0 else along


## A place behind a wall from the trail would take the member away from its group.
func _is_beside_the_trail(member: FwMember, own: float) -> bool:
	var x := member.place_x
	var z := member.place_z
	var trail := _journey.trail
	return (
		_route.is_loose
		or _feeler.is_clear(_space.locate(x, z), x, z, trail.x_at(own), trail.z_at(own))
		or _space.is_small(_feeler.hit, _route.small_obstacle)
	)


## Makes for the outermost corner of the obstacle, on the side that is the shorter way round. It
## does so only if nothing else is in the way, or it would wander off among rubble.
func _go_round(member: FwMember, hit: int, lag_of_place: float) -> bool:
	var first := _outermost(member.entry_x, member.entry_z, hit, 1)
	var second := _outermost(member.entry_x, member.entry_z, hit, -1)
	var side := member.side
	if side == 0:
		side = 1 if _way_by(member, first) <= _way_by(member, second) else -1
	var corner := first if side == 1 else second
	var last := _outermost(member.place_x, member.place_z, hit, -side)
	var to_x := corner.x - member.entry_x
	var to_z := corner.y - member.entry_z
	var margin := _radius / maxf(1e-9, sqrt(to_x * to_x + to_z * to_z))
	var x := corner.x + margin * (to_x - side * to_z / 2.0)
	var z := corner.y + margin * (to_z + side * to_x / 2.0)
	# A place in a formation may lie in the obstacle just now.
	var place := _space.locate(member.place_x, member.place_z)
	var leads_there := (
		place == NONE or _feeler.is_clear(place, member.place_x, member.place_z, last.x, last.y)
	)
	member.side = side if leads_there and sees(member, x, z) else 0
	if member.side != 0:
		member.aim(FwMember.FwMode.SPLIT, x, z)
		member.lag = lag_of_place + maxf(_way_by(member, corner), _way_by(member, last))
	return member.side != 0


func _way_by(member: FwMember, corner: Vector2) -> float:
	var on_x := member.place_x - corner.x
	var on_z := member.place_z - corner.y
	return member.distance_to(corner.x, corner.y) + sqrt(on_x * on_x + on_z * on_z)


func _outermost(x: float, z: float, hit: int, side: int) -> Vector2:
	var after := _space.after
	var corners := _space.corners
	var best := corners[hit]
	var corner := after[hit]
	while corner != hit:
		var place := corners[corner]
		if side * ((best.x - x) * (place.y - z) - (best.y - z) * (place.x - x)) > 0.0:
			best = place
		corner = after[corner]
	return best


func _file_along(member: FwMember) -> bool:
	if member.anchor == FwMember.NO_ANCHOR:
		return false
	var trail := _journey.trail
	var point := _point_in_sight(member, trail, member.anchor, 0 if member.detour else LOOK_BACK)
	if point >= 0:
		member.anchor = point
		member.aim(FwMember.FwMode.PASSAGE, trail.x[point], trail.z[point])
		var off_the_trail := member.distance_to(member.aim_x, member.aim_z)
		member.lag = _journey.leader - trail.along[point] + off_the_trail
	return point >= 0


## Goes back from a point until one is in sight, then on while the next is in sight and near.
##
## Where a trail runs along an outline, rounding may hide its next point even from one that stands
## on it, so the point that it stands on counts as seen.
func _point_in_sight(member: FwMember, trail: FwTrail, from: int, look_back: int) -> int:
	var x := trail.x
	var z := trail.z
	var point := from
	while member.distance_to(x[point], z[point]) >= _radius and not sees(member, x[point], z[point]):
		if point == 0 or from - point >= look_back:
			return NONE
		point -= 1
	while point < trail.last:
		var distance := member.distance_to(x[point], z[point])
		if distance >= LEAD * _pitch:
			break
		if distance >= _radius and not sees(member, x[point + 1], z[point + 1]):
			break
		point += 1
	return point


func _find_way_back(member: FwMember, time: float) -> void:
	var detour := member.detour
	var point := _point_in_sight(member, detour, member.detour_anchor, LOOK_BACK) if detour else NONE
	if point == NONE and (member.mode != FwMember.FwMode.STRANDED or time >= member.careful_until):
		detour = _plan_way_back(member)
		if detour:
			point = mini(1, detour.last)
		else:
			member.careful_until = time + SECONDS_BETWEEN_TRIES
	if point == NONE:
		member.aim(FwMember.FwMode.STRANDED, member.x, member.z)
		return
	member.aim(FwMember.FwMode.LOST, detour.x[point], detour.z[point])
	member.detour = detour
	member.detour_anchor = point
	member.lag = (
		_journey.leader
		- _journey.trail.along[member.anchor]
		+ detour.length
		- detour.along[point]
		+ member.distance_to(member.aim_x, member.aim_z)
	)


## Null if there is no way.
func _plan_way_back(member: FwMember) -> FwTrail:
	var leader := _journey.trail.points[_journey.trail.point_at(_journey.leader)]
	var from := _paths.nearest_free(FwPoint.new(member.x, member.z), FwNavigator.BAND_REACH)
	var to := _paths.nearest_free(leader, FwNavigator.BAND_REACH)
	if not from or not to:
		return null
	var way := _paths.shortest(from, to)
	return null if way.is_empty() else _up_to_the_trail(FwTrail.new(way), member)


## Cuts a way to the leader short where it first meets the trail, and anchors the member there.
func _up_to_the_trail(way: FwTrail, member: FwMember) -> FwTrail:
	var trail := _journey.trail
	var lead := _journey.members.size() * _pitch if _route.repeat == "once" else 0.0
	var farthest := trail.point_at(_journey.leader + lead)
	member.anchor = trail.point_at(_journey.leader)
	for end: int in range(0, way.last + 1, 2):
		var place := way.points[end]
		var nearest := trail.nearest_to(place, farthest)
		var joint := trail.points[nearest]
		if joint.distance_to(place) < LEAD * _pitch and _feeler.joins(place, joint):
			member.anchor = nearest
			var shorter: Array[FwPoint] = way.points.slice(0, end + 1)
			shorter.append(joint)
			return FwTrail.new(shorter)
	return way
