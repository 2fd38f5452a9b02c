extends RefCounted
## A journey for one group, with the distances that follow from the group's size, in metres.

const FwPoint := preload("point.gd")
const FwSpec := preload("../scene/spec.gd")
const FwTraits := preload("../scene/traits.gd")

## The radius of a group, in distances between members, over the root of its count.
const PACKING := 0.45
const FEWEST := 4
const MOST := 400

var id: String
var roadmap: String
## The id of a marker that counts as one more stop, or empty.
var goal: String
var start: FwPoint
var repeat: String
var formation: String
var is_loose: bool
var spacing: float
## The distance between the centres of neighbouring members.
var pitch: float
## How far the path keeps off corners.
var clearance: float
## The group splits round what is no wider than this in the free space.
var small_obstacle := 0.0

var _stops: PackedVector2Array


func _init(spec: FwSpec, flock: FwTraits) -> void:
	id = spec.text("id")
	roadmap = spec.text("roadmap")
	goal = spec.text_or_empty("goal")
	_stops = spec.points("stops")
	start = FwPoint.new(_stops[0].x, _stops[0].y)
	repeat = spec.choice("repeat", ["once", "loop", "patrol"])
	formation = spec.choice("formation", ["loose", "column", "line", "wedge"])
	is_loose = formation == "loose"
	spacing = spec.number("spacing")
	pitch = 2.0 * flock.radius + spacing
	clearance = spec.number("clearance")
	if clearance == 0.0:
		var across := FEWEST if formation == "column" else clampi(flock.count, FEWEST, MOST)
		clearance = PACKING * pitch * sqrt(across)
	if spec.number("smallObstacle") > 0.0:
		small_obstacle = spec.number("smallObstacle") + 2.1 * flock.radius


## The stops of one lap in order. The goal's place counts only if the route has a goal.
func lap(goal_place: Vector2) -> Array[FwPoint]:
	var stops := FwPoint.list_of(_stops)
	if not goal.is_empty():
		stops.append(FwPoint.new(goal_place.x, goal_place.y))
	if repeat != "once":
		for back: int in range(stops.size() - 2 if repeat == "patrol" else 0, -1, -1):
			stops.append(stops[back])
	return stops
