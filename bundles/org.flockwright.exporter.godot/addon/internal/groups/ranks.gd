extends RefCounted
## Gives each member its place behind the leader. Places go by who is in front now, so nobody has
## to pass in a passage.

const FwJourney := preload("journey.gd")
const FwMember := preload("member.gd")

## The depth of a loose group, in distances between members, over the root of its count.
const LOOSE_DEPTH := 0.75
## A row narrows this many distances between members before the trail does.
const FORESIGHT := 2.5

## The members by their lag, with those that are not under way last.
var ranked: Array[FwMember] = []
## How many are under way.
var travellers := 0

var _journey: FwJourney
var _pitch: float


func _init(journey: FwJourney) -> void:
	_journey = journey
	_pitch = journey.route.pitch
	ranked.append_array(journey.members)


## Sorts by insertion, since the order is nearly right already.
func sort() -> void:
	travellers = 0
	for next: int in ranked.size():
		var member := ranked[next]
		var place := next
		while place > 0 and _comes_before(member, ranked[place - 1]):
			ranked[place] = ranked[place - 1]
			place -= 1
		ranked[place] = member
		travellers += int(member.is_under_way())
	for place: int in ranked.size():
		ranked[place].rank = place


## Reorders each row from left to right.
func assign() -> void:
	if _journey.route.is_loose:
		var x := _journey.trail.x_at(_journey.leader)
		var z := _journey.trail.z_at(_journey.leader)
		for rank: int in travellers:
			var member := ranked[rank]
			member.place_x = x
			member.place_z = z
			member.behind = LOOSE_DEPTH * _pitch * sqrt(rank)
		return
	var first := 0
	var row := 0
	while first < travellers:
		first += _fill_row(first, row)
		row += 1


static func _comes_before(one: FwMember, other: FwMember) -> bool:
	var is_under_way := one.mode >= FwMember.FwMode.PASSAGE
	if is_under_way != (other.mode >= FwMember.FwMode.PASSAGE):
		return is_under_way
	return one.lag < other.lag or one.lag == other.lag and one.number < other.number


## Returns how many go abreast.
func _fill_row(first: int, row: int) -> int:
	var trail := _journey.trail
	var at := maxf(0.0, _journey.leader - row * _pitch)
	var from := trail.point_at(at - _pitch)
	var to := trail.point_at(at + (0.0 if _journey.is_over() else FORESIGHT * _pitch))
	var left := maxf(0.0, _journey.left.narrowest(from, to) - _pitch / 8.0)
	var right := maxf(0.0, _journey.right.narrowest(from, to) - _pitch / 8.0)
	var formation := _journey.route.formation
	var wanted := travellers if formation == "line" else row + 1 if formation == "wedge" else 1
	var abreast := mini(travellers - first, mini(wanted, 1 + int((left + right) / _pitch)))
	var half := (abreast - 1) * _pitch / 2.0
	var middle := 0.0 if abreast == 1 else maxf(half - left, minf(right - half, 0.0))
	_sort_across(first, first + abreast, trail.point_at(at))
	var x := trail.x_at(at)
	var z := trail.z_at(at)
	for file: int in abreast:
		var member := ranked[first + file]
		var to_the_right := middle - half + file * _pitch
		# A row faces along a long chord of the trail, so that its ends swing round a bend.
		var reach := _pitch + absf(to_the_right)
		var ahead_x := trail.x_at(at + reach) - trail.x_at(at - reach)
		var ahead_z := trail.z_at(at + reach) - trail.z_at(at - reach)
		var share := to_the_right / maxf(1e-9, sqrt(ahead_x * ahead_x + ahead_z * ahead_z))
		member.place_x = x - ahead_z * share
		member.place_z = z + ahead_x * share
		member.behind = row * _pitch
	return abreast


func _sort_across(from: int, to: int, point: int) -> void:
	var trail := _journey.trail
	for rank: int in range(from, to):
		var member := ranked[rank]
		member.across = member.z * trail.ahead_x[point] - member.x * trail.ahead_z[point]
		var place := rank
		while place > from and ranked[place - 1].across > member.across:
			ranked[place] = ranked[place - 1]
			place -= 1
		ranked[place] = member
