extends "helm.gd"
## Heads for a point a little way along a path from the nearest one, so it needs no memory.

## How far ahead the point is, as seconds of travel.
const LEAD := 0.7

var _loops: bool
## A loop ends with its first corner again.
var _corners := PackedVector3Array()
## The distance along the path to each corner.
var _along := PackedFloat32Array([0.0])
var _lengths := PackedFloat32Array()
var _units := PackedVector3Array()


func _start(behavior: FwSpec, _around: FwSurroundings) -> void:
	_loops = behavior.truth("loop")
	has_goal = not _loops
	var points := behavior.points("points")
	var heights := behavior.numbers("heights")
	for point: int in points.size():
		var height := maxf(_flock.radius, heights[point]) if _flock.spatial else 0.0
		_corners.append(Vector3(points[point].x, height, points[point].y))
	if _loops:
		_corners.append(_corners[0])
	for start: int in _corners.size() - 1:
		var leg := _corners[start + 1] - _corners[start]
		_along.append(_along[start] + leg.length())
		_lengths.append(maxf(1e-6, _along[start + 1] - _along[start]))
		_units.append(leg / _lengths[start])


func _want(slot: int) -> Vector3:
	var length := _along[-1]
	var lead := maxf(2.0 * _flock.radius, LEAD * _top_speed * _pace[slot])
	var ahead := FwSpec.single(_progress_of(slot) + lead)
	# The whole flock stops at the end, so braking starts as far before it as the flock is wide.
	if length == 0.0 or not _loops and ahead + _flock_radius >= length:
		return _arrive(slot, _point_at(length) - _position[slot], Vector3.ZERO, _flock_radius, lead)
	return _go(slot, _point_at(fmod(ahead, length)) - _position[slot], 1.0)


## The distance along the path to its nearest point. Where it crosses itself, the heading decides.
func _progress_of(slot: int) -> float:
	var facing := _heading[slot] * (2.0 * _flock.radius + _flock_radius / 2.0)
	var least := INF
	var progress := 0.0
	for start: int in _units.size():
		var unit := _units[start]
		var offset := _position[slot] - _corners[start]
		var passed := clampf(offset.dot(unit), 0.0, _lengths[start])
		var cost := offset.distance_to(unit * passed) - facing.dot(unit)
		if cost < least:
			least = cost
			progress = _along[start] + passed
	return FwSpec.single(progress)


func _point_at(distance: float) -> Vector3:
	var start := clampi(_along.bsearch(distance) - 1, 0, _units.size() - 1)
	return _corners[start].lerp(_corners[start + 1], (distance - _along[start]) / _lengths[start])
