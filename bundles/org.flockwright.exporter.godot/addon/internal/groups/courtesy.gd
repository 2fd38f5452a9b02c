extends RefCounted
## Has members give way. Each keeps off those who are ahead of it in the group, so the first at a
## door always has room and no arch can form. Other groups are passed on the right.

const FwAgents := preload("../agents/agents.gd")
const FwCellGrid := preload("../neighbors/cell_grid.gd")
const FwJourney := preload("journey.gd")
const FwMember := preload("member.gd")
const FwTraits := preload("../scene/traits.gd")
const FwVicinity := preload("../neighbors/vicinity.gd")
const FwWayfinding := preload("wayfinding.gd")

## How hard a member backs off from one that it touches, in its own top speeds.
const YIELD := 1.6
const SPREAD := 0.35
const SIDESTEP := 0.9
## How far off another group is noticed, in seconds at top speed.
const NOTICE := 1.2

var _members: Array[FwMember]
var _wayfinding: FwWayfinding
var _number: PackedInt32Array
var _own: FwVicinity
var _strangers: Array[FwAgents] = []
var _near_strangers: Array[FwVicinity] = []
var _diameter: float
var _room: float
var _notice: float
var _is_loose: bool


func _init(
	flock: FwTraits,
	journey: FwJourney,
	wayfinding: FwWayfinding,
	grid: FwCellGrid,
	strangers: Array[FwCellGrid]
) -> void:
	_members = journey.members
	_wayfinding = wayfinding
	_number = grid.sorted.number
	_diameter = 2.0 * flock.radius
	_is_loose = journey.route.is_loose
	_room = maxf(flock.radius / 2.0, journey.route.spacing * (1.0 if _is_loose else 0.7))
	_notice = _diameter + NOTICE * flock.max_speed
	_own = FwVicinity.new(grid, _diameter + 2.0 * _room)
	_own.look_from_above()
	for other: FwCellGrid in strangers:
		_strangers.append(other.sorted)
		_near_strangers.append(FwVicinity.new(other, Vector2(_notice, _diameter + _room).length()))
		_near_strangers[-1].look_from_above()


## Changes what a member wants, and returns whether it is next to one ahead that has arrived.
func give_way(member: FwMember, point: Vector3, top: float) -> bool:
	for flock: int in _strangers.size():
		if _near_strangers[flock].sample(point) > 0:
			_pass_strangers(member, _strangers[flock], _near_strangers[flock].slots, top)
	var is_beside_an_arrival := false
	_own.sample(point)
	for slot: int in _own.slots:
		var other := _members[_number[slot]]
		var is_ahead := other.rank < member.rank
		if other == member or not (is_ahead or _is_loose) or not other.is_under_way():
			continue
		var distance := member.distance_to(other.x, other.z)
		var closeness := maxf(0.0, 1.0 - maxf(0.0, distance - _diameter) / _room)
		var has_arrived := is_ahead and other.mode == FwMember.FwMode.ARRIVED
		if distance == 0.0 or distance >= _diameter + 2.0 * _room or not (closeness or has_arrived):
			continue
		var is_in_plain_sight := other.triangle < 0 or other.triangle == member.triangle
		if is_in_plain_sight or _wayfinding.sees(member, other.entry_x, other.entry_z):
			is_beside_an_arrival = is_beside_an_arrival or has_arrived
			var push := top * closeness * (YIELD if is_ahead else SPREAD) / distance
			member.want_x += push * (member.x - other.x)
			member.want_z += push * (member.z - other.z)
	return is_beside_an_arrival


## Only the most pressing stranger counts, so that a crowd of them cannot turn a member back.
func _pass_strangers(member: FwMember, others: FwAgents, slots: PackedInt32Array, top: float) -> void:
	var speed := member.wanted_speed()
	var ahead_x := member.want_x / maxf(1e-9, speed)
	var ahead_z := member.want_z / maxf(1e-9, speed)
	var lane := _diameter + _room
	var sidestep := 0.0
	for slot: int in slots:
		var place := others.position[slot]
		var along := (place.x - member.x) * ahead_x + (place.z - member.z) * ahead_z
		var right := (place.z - member.z) * ahead_x - (place.x - member.x) * ahead_z
		if along <= -_diameter or absf(right) >= lane:
			continue
		var urgency := (1.0 - maxf(0.0, along) / _notice) * minf(1.0, 2.0 * (1.0 - absf(right) / lane))
		if urgency <= absf(sidestep):
			continue
		if _wayfinding.sees(member, (member.x + place.x) / 2.0, (member.z + place.z) / 2.0):
			var velocity := others.velocity[slot]
			var is_oncoming := velocity.x * ahead_x + velocity.z * ahead_z < 0.0
			var middle := lane if is_oncoming and along > 2.0 * lane else 0.0
			sidestep = -urgency if right > middle else urgency
	member.want_x -= SIDESTEP * minf(top, 2.0 * speed) * sidestep * ahead_z
	member.want_z += SIDESTEP * minf(top, 2.0 * speed) * sidestep * ahead_x
