extends RefCounted
## Turns a backbone into the leader's path: off the corners, and with arcs for bends. Every change
## is checked against the free space.

const FwFreeSpace := preload("free_space.gd")
const FwPathfinder := preload("pathfinder.gd")
const FwPoint := preload("point.gd")
const FwProbe := preload("../space/probe.gd")
const FwRoute := preload("route.gd")
const FwTriangulation := preload("triangulation.gd")

const HALVINGS := 7
const OFFSET_STEPS := 16
const OFFSET_GROWTH := 1.35
const LONGEST_MITRE := 1.5
## How much the offset may change for each metre along the path.
const FLARE := 0.4
## The share of the clearance that is kept from an obstacle that the group splits round.
const SPLITTING := 0.15
## An offset stops where it gains less distance from obstacles than this share of its length.
const LEAST_GAIN := 0.6
## Bends that stray less than this share of the room round them from a straight line are noise.
const NOISE := 0.2
## An offset path is made of arcs round corners, which must not be cut.
const OFFSET_NOISE := 0.04
## In place of a tolerance, for one that goes by the room round each point.
const BY_ROOM := -1.0
## The angle between the pieces of an arc, in radians.
const ARC_STEP := 0.12

var _paths: FwPathfinder
var _space: FwFreeSpace
var _probe: FwProbe
var _clearance: float
var _small: float


func _init(paths: FwPathfinder, probe: FwProbe, route: FwRoute) -> void:
	_paths = paths
	_space = paths.space
	_probe = probe
	_clearance = route.clearance
	_small = route.small_obstacle


## A way over a graph is clear of obstacles already, except where it follows a boundary.
func loosened(backbone: Array[FwPoint]) -> Array[FwPoint]:
	var plain := _simplified(backbone, BY_ROOM) if _paths.has_graph else backbone
	return _offset(plain) if plain.any(_is_offset) else plain


## Puts in each bend the arc that is tangent to both links, as wide as fits.
func rounded(path: Array[FwPoint]) -> Array[FwPoint]:
	var result: Array[FwPoint] = [path[0]]
	for index: int in range(1, path.size() - 1):
		var bend := path[index]
		var back := path[index - 1].minus(bend)
		var onward := path[index + 1].minus(bend)
		# The sharper the bend, the sooner an arc would turn short of it.
		var bluntness := clampf(back.unit().minus(onward.unit()).length(), 0.2, 1.0)
		var longest := minf(
			LONGEST_MITRE * _clearance * bluntness, minf(back.length(), onward.length()) / 2.0
		)
		var fitting: Array[FwPoint] = [bend]
		for halving: int in HALVINGS:
			var arc := _arc(bend, back.unit(), onward.unit(), longest / (1 << halving))
			if _is_all_clear(arc):
				fitting = arc
				break
		result.append_array(fitting)
	result.append(path[-1])
	return result


func _is_offset(point: FwPoint) -> bool:
	return not _paths.has_graph or _space.corner_at(point) != FwTriangulation.NONE


## Moves each corner of a taut path out along its normal, by less where another obstacle is near.
func _offset(backbone: Array[FwPoint]) -> Array[FwPoint]:
	# A corner that the path only runs past has no normal to go by.
	var taut := _simplified(backbone, 1e-3)
	var most := PackedFloat64Array()
	most.resize(taut.size())
	most.fill(INF)
	var farthest := _offset_within(taut, most)
	# One corner that stood far out between two that cannot would make a spike.
	for index: int in taut.size():
		if _is_offset(taut[index]):
			most[index] = farthest[index].distance_to(taut[index])
	for index: int in range(1, taut.size()):
		var flare := FLARE * taut[index].distance_to(taut[index - 1])
		most[index] = minf(most[index], most[index - 1] + flare)
	for index: int in range(taut.size() - 2, -1, -1):
		var flare := FLARE * taut[index].distance_to(taut[index + 1])
		most[index] = minf(most[index], most[index + 1] + flare)
	return _simplified(_offset_within(taut, most), OFFSET_NOISE * _clearance)


func _offset_within(taut: Array[FwPoint], most: PackedFloat64Array) -> Array[FwPoint]:
	var moved: Array[FwPoint] = taut.duplicate()
	# There and back, since a corner may be held up by the next until that has moved too.
	for at: int in 2 * taut.size():
		var index := at if at < taut.size() else 2 * taut.size() - 1 - at
		var corner := taut[index]
		if index > 0 and index < taut.size() - 1 and _is_offset(corner):
			var way_in := corner.minus(taut[index - 1]).unit()
			var way_out := taut[index + 1].minus(corner).unit()
			var mitre := minf(LONGEST_MITRE, 2.0 / maxf(1e-9, way_in.plus(way_out).length()))
			var share := SPLITTING if _space.is_small(_space.corner_at(corner), _small) else 1.0
			var length := minf(most[index], _clearance * mitre * share)
			moved[index] = _offset_of(corner, way_in.minus(way_out).unit().times(length), moved, index)
	return moved


func _offset_of(corner: FwPoint, full: FwPoint, path: Array[FwPoint], index: int) -> FwPoint:
	var gap := _gap_at(corner)
	var gaining: Array[FwPoint] = []
	for step: int in range(OFFSET_STEPS, -1, -1):
		var tried := corner.plus(full.times(pow(OFFSET_GROWTH, -step)))
		if _gap_at(tried) < gap + LEAST_GAIN * tried.distance_to(corner):
			break
		gaining.push_front(tried)
	for tried: FwPoint in gaining:
		if _is_clear(path[index - 1], tried) and _is_clear(tried, path[index + 1]):
			return tried
	return path[index]


func _gap_at(point: FwPoint) -> float:
	return _probe.gap_at(point.x, point.z, 2.0 * LONGEST_MITRE * _clearance + 2.0)


## Drops the points that hardly bend the path, after Douglas and Peucker.
func _simplified(path: Array[FwPoint], tolerance: float) -> Array[FwPoint]:
	var kept: Array[FwPoint] = [path[0]]
	var ends := PackedInt32Array([path.size() - 1])
	var from := 0
	while not ends.is_empty():
		var end := path[ends[-1]]
		var farthest := -1
		var widest := -1.0
		for index: int in range(from + 1, ends[-1]):
			var stray := _stray_of(path[index], path[from], end)
			if stray > widest:
				widest = stray
				farthest = index
		var allowed := tolerance
		if farthest >= 0 and tolerance == BY_ROOM:
			allowed = NOISE * minf(_clearance, _gap_at(path[farthest]))
		if farthest >= 0 and (widest > allowed or not _is_clear(path[from], end)):
			ends.append(farthest)
		else:
			from = ends[-1]
			ends.resize(ends.size() - 1)
			kept.append(end)
	return kept


static func _stray_of(point: FwPoint, from: FwPoint, to: FwPoint) -> float:
	var x := to.x - from.x
	var z := to.z - from.z
	var projected := (point.x - from.x) * x + (point.z - from.z) * z
	var share := clampf(projected / maxf(1e-18, x * x + z * z), 0.0, 1.0)
	var aside_x := point.x - (from.x + x * share)
	var aside_z := point.z - (from.z + z * share)
	return sqrt(aside_x * aside_x + aside_z * aside_z)


static func _arc(bend: FwPoint, back: FwPoint, onward: FwPoint, tangent: float) -> Array[FwPoint]:
	var turn := acos(clampf(-back.dot(onward), -1.0, 1.0))
	var signed := turn if back.x * onward.z - back.z * onward.x < 0.0 else -turn
	var pieces := ceili(turn / ARC_STEP)
	var points: Array[FwPoint] = [bend.plus(back.times(tangent))]
	for piece: int in pieces:
		var chord := 2.0 * tangent / tan(turn / 2.0) * sin(turn / pieces / 2.0)
		var angle := atan2(-back.z, -back.x) + signed * (piece + 0.5) / pieces
		points.append(points[piece].plus(FwPoint.new(cos(angle) * chord, sin(angle) * chord)))
	return points


func _is_all_clear(path: Array[FwPoint]) -> bool:
	for piece: int in range(1, path.size()):
		if not _is_clear(path[piece - 1], path[piece]):
			return false
	return true


func _is_clear(from: FwPoint, to: FwPoint) -> bool:
	return _space.contains(to) and (_paths.feeler.joins(from, to) or _paths.feeler.joins(to, from))
