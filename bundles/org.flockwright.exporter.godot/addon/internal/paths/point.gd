extends RefCounted
## A point on the ground, or a way from one to another. It never changes.
##
## Planning needs 64 bits to tell exactly which side of an edge a point is on; a Vector2 has 32.

const FwPoint := preload("point.gd")

var x: float
var z: float


func _init(at_x: float, at_z: float) -> void:
	x = at_x
	z = at_z


static func list_of(line: PackedVector2Array) -> Array[FwPoint]:
	var points: Array[FwPoint] = []
	for point: Vector2 in line:
		points.append(FwPoint.new(point.x, point.y))
	return points


static func length_of(path: Array[FwPoint]) -> float:
	var sum := 0.0
	for index: int in range(1, path.size()):
		sum += path[index].distance_to(path[index - 1])
	return sum


func plus(other: FwPoint) -> FwPoint:
	return FwPoint.new(x + other.x, z + other.z)


func minus(other: FwPoint) -> FwPoint:
	return FwPoint.new(x - other.x, z - other.z)


func times(factor: float) -> FwPoint:
	return FwPoint.new(x * factor, z * factor)


func toward(other: FwPoint, share: float) -> FwPoint:
	return FwPoint.new(x + (other.x - x) * share, z + (other.z - z) * share)


func unit() -> FwPoint:
	return times(1.0 / maxf(1e-12, length()))


func dot(other: FwPoint) -> float:
	return x * other.x + z * other.z


func length() -> float:
	return sqrt(x * x + z * z)


func distance_to(other: FwPoint) -> float:
	return sqrt((x - other.x) * (x - other.x) + (z - other.z) * (z - other.z))
