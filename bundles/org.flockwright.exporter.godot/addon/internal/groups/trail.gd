extends RefCounted
## A path in short pieces.

const FwPoint := preload("../paths/point.gd")

const LONGEST_PIECE := 0.4

var points: Array[FwPoint] = []
var x := PackedFloat64Array()
var z := PackedFloat64Array()
## The distance from the start to each point.
var along := PackedFloat64Array([0.0])
## The unit direction of the piece that starts at each point.
var ahead_x := PackedFloat64Array()
var ahead_z := PackedFloat64Array()
var last: int
var length: float


func _init(path: Array[FwPoint]) -> void:
	points.append(path[0])
	for index: int in range(1, path.size()):
		var pieces := ceili(path[index].distance_to(path[index - 1]) / LONGEST_PIECE - 1e-6)
		for piece: int in range(1, pieces + 1):
			points.append(path[index - 1].toward(path[index], piece / float(pieces)))
	last = points.size() - 1
	for point: FwPoint in points:
		x.append(point.x)
		z.append(point.z)
	for point: int in last:
		var piece := points[point + 1].distance_to(points[point])
		along.append(along[point] + piece)
		ahead_x.append((x[point + 1] - x[point]) / maxf(1e-12, piece))
		ahead_z.append((z[point + 1] - z[point]) / maxf(1e-12, piece))
	ahead_x.append(1.0 if last == 0 else ahead_x[-1])
	ahead_z.append(0.0 if last == 0 else ahead_z[-1])
	length = along[last]


## The last point at or before a distance from the start.
func point_at(distance: float) -> int:
	return maxi(0, along.bsearch(distance, false) - 1)


func x_at(distance: float) -> float:
	var point := maxi(0, along.bsearch(distance, false) - 1)
	return x[point] + (distance - along[point]) * ahead_x[point]


func z_at(distance: float) -> float:
	var point := maxi(0, along.bsearch(distance, false) - 1)
	return z[point] + (distance - along[point]) * ahead_z[point]


## The nearest point up to a given one. Of two about as near, as on a way back, it is the later.
func nearest_to(place: FwPoint, farthest: int) -> int:
	var nearest := 0
	var least := INF
	var place_x := place.x
	var place_z := place.z
	for point: int in range(farthest, -1, -1):
		var off_x := x[point] - place_x
		var off_z := z[point] - place_z
		var distance := sqrt(off_x * off_x + off_z * off_z)
		if distance < least - (LONGEST_PIECE if point < nearest - 2 else 0.0):
			least = distance
			nearest = point
	return nearest
