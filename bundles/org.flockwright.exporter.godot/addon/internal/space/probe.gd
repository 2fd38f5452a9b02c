extends RefCounted
## Collects the outlines round a point once, and then answers many questions about them.
##
## It keeps the point in the frame of each outline, which makes a sweep a handful of products.

const FwSolids := preload("solids.gd")
const FwWorld := preload("../scene/world.gd")

## The distance to the nearest collected outline.
var gap := INF
## Set by [method face_hit].
var normal_x := 0.0
var normal_z := 0.0

var _solids: FwSolids
var _world: FwWorld
var _origin: Vector2
var _first_centre: Vector2
var _cell_size: float
var _last_cell: Vector2i
var _columns: int
var _nearby: Array[PackedVector2Array]
var _surveyed: PackedFloat32Array
var _starts: PackedVector2Array
var _unit_x: PackedFloat64Array
var _unit_z: PackedFloat64Array
var _lengths: PackedFloat64Array
var _radii: PackedFloat64Array
var _tops: PackedFloat64Array

var _count := 0
var _hit := 0
var _found := PackedInt32Array()
var _along := PackedFloat64Array()
var _side := PackedFloat64Array()
var _beyond := PackedFloat64Array()
var _gaps := PackedFloat64Array()


func _init(solids: FwSolids) -> void:
	_solids = solids
	_world = solids.world
	_origin = _world.low
	_cell_size = solids.cell_size
	_first_centre = _origin + Vector2(0.5, 0.5) * _cell_size
	_last_cell = solids.last_cell
	_columns = solids.columns
	_nearby = solids.nearby
	_surveyed = solids.surveyed
	_starts = solids.capsules.starts
	_unit_x = solids.capsules.unit_x
	_unit_z = solids.capsules.unit_z
	_lengths = solids.capsules.lengths
	_radii = solids.capsules.radii
	_tops = solids.capsules.tops


## Collects the outlines within a distance whose tops are above a height, and says whether there
## are any.
func collect(point: Vector3, distance: float, height: float) -> bool:
	_count = 0
	gap = INF
	_gather(point.x, point.z, distance, height, 0.0)
	return _count > 0


## Like [method collect], but also sees beyond a wrapping edge. The slope is how much higher a top
## must be for each metre of its distance.
func look_round(point: Vector3, distance: float, height: float, slope: float) -> bool:
	_count = 0
	gap = INF
	var x := point.x
	var z := point.z
	_gather(x, z, distance, height, slope)
	if _world.wraps and not _starts.is_empty():
		if x - distance < _origin.x:
			_gather(x + _world.size.x, z, distance, height, slope)
		elif x + distance > _world.high.x:
			_gather(x - _world.size.x, z, distance, height, slope)
		if z - distance < _origin.y:
			_gather(x, z + _world.size.y, distance, height, slope)
		elif z + distance > _world.high.y:
			_gather(x, z - _world.size.y, distance, height, slope)
	return _count > 0


## The distance from a point to the nearest outline, up to a limit. It replaces what was collected.
func gap_at(x: float, z: float, limit: float) -> float:
	_count = 0
	gap = limit
	_gather(x, z, limit, 0.0, 0.0)
	return gap


## Moves the point that the questions are about, and keeps the outlines.
func move_by(x: float, z: float) -> void:
	gap = INF
	for index: int in _count:
		var capsule := _found[index]
		var along := _along[index] + x * _unit_x[capsule] + z * _unit_z[capsule]
		var side := _side[index] + z * _unit_x[capsule] - x * _unit_z[capsule]
		var beyond := along - clampf(along, 0.0, _lengths[capsule])
		_along[index] = along
		_side[index] = side
		_beyond[index] = beyond
		_gaps[index] = sqrt(beyond * beyond + side * side) - _radii[capsule]
		gap = minf(gap, _gaps[index])


## How far a disc can go along a unit direction before it touches an outline, up to a limit.
func sweep(x: float, z: float, radius: float, limit: float) -> float:
	var nearest := limit
	for index: int in _count:
		var room := _gaps[index] - radius
		if room >= nearest:
			continue
		var capsule := _found[index]
		var forward := x * _unit_x[capsule] + z * _unit_z[capsule]
		var drift := z * _unit_x[capsule] - x * _unit_z[capsule]
		var side := _side[index]
		# The distance to a convex shape is convex along a line: once it rises, it never falls.
		if _beyond[index] * forward + side * drift >= 0.0:
			continue
		var distance := 0.0
		if room > 0.0:
			var reach := radius + _radii[capsule]
			var along := _along[index]
			if absf(side) > reach:
				if side * drift >= 0.0:
					continue
				distance = (absf(side) - reach) / absf(drift)
			var meets := along + distance * forward
			if meets < 0.0 or meets > _lengths[capsule]:
				if meets > 0.0:
					along -= _lengths[capsule]
				var approach := -(along * forward + side * drift)
				var miss := along * drift - side * forward
				var half_chord_squared := reach * reach - miss * miss
				if approach <= 0.0 or half_chord_squared <= 0.0:
					continue
				distance = maxf(0.0, approach - sqrt(half_chord_squared))
		if distance < nearest:
			nearest = distance
			_hit = index
	return nearest


## Works out the normal from the outline that the last sweep hit to an offset from the point, and
## returns the distance between them.
func face_hit(x: float, z: float) -> float:
	var capsule := _found[_hit]
	var along := _along[_hit] + x * _unit_x[capsule] + z * _unit_z[capsule]
	var side := _side[_hit] + z * _unit_x[capsule] - x * _unit_z[capsule]
	var beyond := along - clampf(along, 0.0, _lengths[capsule])
	var distance := maxf(1e-100, sqrt(beyond * beyond + side * side))
	normal_x = (beyond * _unit_x[capsule] - side * _unit_z[capsule]) / distance
	normal_z = (beyond * _unit_z[capsule] + side * _unit_x[capsule]) / distance
	return distance - _radii[capsule]


## The height of the tallest obstacle under a disc, or 0. It replaces what was collected.
func floor_under(point: Vector3, radius: float) -> float:
	var height := _solids.height_at(point)
	collect(point, radius, height)
	for index: int in _count:
		height = maxf(height, _tops[_found[index]])
	return height


func _gather(x: float, z: float, distance: float, height: float, slope: float) -> void:
	var point := Vector2(x, z)
	var cell := Vector2i((point - _origin) / _cell_size).clamp(Vector2i.ZERO, _last_cell)
	var at := cell.y * _columns + cell.x
	var farthest := distance + point.distance_to(_first_centre + Vector2(cell) * _cell_size) + 0.01
	if farthest > _surveyed[at]:
		_solids.survey(cell, 1.5 * farthest + _cell_size)
	for entry: Vector2 in _nearby[at]:
		if entry.x > farthest:
			return
		var capsule := int(entry.y)
		if _tops[capsule] <= height - slope * _radii[capsule]:
			continue
		var from_x := x - _starts[capsule].x
		var from_z := z - _starts[capsule].y
		var along := from_x * _unit_x[capsule] + from_z * _unit_z[capsule]
		var side := from_z * _unit_x[capsule] - from_x * _unit_z[capsule]
		var beyond := along - clampf(along, 0.0, _lengths[capsule])
		var between := sqrt(beyond * beyond + side * side) - _radii[capsule]
		if between < distance and _tops[capsule] > height + slope * between:
			if _count == _found.size():
				_make_room()
			_found[_count] = capsule
			_along[_count] = along
			_side[_count] = side
			_beyond[_count] = beyond
			_gaps[_count] = between
			_count += 1
			gap = minf(gap, between)


func _make_room() -> void:
	var capacity := 2 * _count + 16
	_found.resize(capacity)
	_along.resize(capacity)
	_side.resize(capacity)
	_beyond.resize(capacity)
	_gaps.resize(capacity)
