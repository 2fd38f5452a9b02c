extends RefCounted
## The obstacles of a world, and its edges where they contain, indexed on a square grid.
##
## What is near a cell and what covers it are worked out when an agent first asks, so that a large
## level starts at once. What lies outside the world is filed under the nearest cell.

const FwCapsules := preload("capsules.gd")
const FwRegion := preload("region.gd")
const FwSpec := preload("../scene/spec.gd")
const FwWorld := preload("../scene/world.gd")

const FEWEST_CELLS := 4096
const MOST_CELLS_ALONG_A_SIDE := 4096.0

var world: FwWorld
var capsules := FwCapsules.new()
var regions: Array[FwRegion] = []
var heights := PackedFloat64Array()
var cell_size: float
var columns: int
var last_cell: Vector2i
## For each cell, capsules as (gap to the cell's centre, index), the nearest first.
var nearby: Array[PackedVector2Array] = []
## For each cell, the gap up to which [member nearby] is complete.
var surveyed := PackedFloat32Array()

var _owners := PackedInt32Array()
var _capsules_of_cell: Array[PackedInt32Array] = []
var _boxes: Array[Rect2] = []
## For each cell, the height of the tallest polygon that covers it whole; -1 until it is known.
var _cover := PackedFloat32Array()
## For each cell, the obstacles whose outlines pass through it.
var _partial: Array[PackedInt32Array] = []


func _init(of_world: FwWorld, obstacles: Array[FwSpec]) -> void:
	world = of_world
	for obstacle: FwSpec in obstacles:
		var region := FwRegion.new(obstacle.child("shape"))
		capsules.add_outline(obstacle.child("shape"), obstacle.number("height"))
		while _owners.size() < capsules.size():
			_owners.append(regions.size())
		regions.append(region)
		heights.append(obstacle.number("height"))
		_boxes.append(Rect2(region.low, region.high - region.low))
	if world.contains:
		var low := world.low
		var high := world.high
		capsules.add_ring([low, Vector2(high.x, low.y), high, Vector2(low.x, high.y)], INF)
	cell_size = maxf(
		sqrt(world.size.x * world.size.y / maxi(FEWEST_CELLS, capsules.size())),
		maxf(world.size.x, world.size.y) / MOST_CELLS_ALONG_A_SIDE
	)
	columns = ceili(world.size.x / cell_size)
	last_cell = Vector2i(columns, ceili(world.size.y / cell_size)) - Vector2i.ONE
	var cells := columns * (last_cell.y + 1)
	nearby.resize(cells)
	surveyed.resize(cells)
	surveyed.fill(0.0)
	_capsules_of_cell.resize(cells)
	_partial.resize(cells)
	_cover.resize(cells)
	_cover.fill(-1.0)
	for capsule: int in capsules.size():
		_file(capsule)


func cell_of(point: Vector2) -> Vector2i:
	return Vector2i((point - world.low) / cell_size).clamp(Vector2i.ZERO, last_cell)


## Lists the capsules within a distance of a cell's centre.
func survey(cell: Vector2i, distance: float) -> void:
	var centre := _centre_of(cell)
	var first := cell_of(centre - Vector2(distance, distance))
	var last := cell_of(centre + Vector2(distance, distance))
	var met := PackedInt32Array()
	if capsules.size() < (last.x - first.x + 1) * (last.y - first.y + 1) / 4.0:
		met = PackedInt32Array(range(capsules.size()))
	else:
		for row: int in range(first.y, last.y + 1):
			for at: int in range(row * columns + first.x, row * columns + last.x + 1):
				met.append_array(_capsules_of_cell[at])
		met.sort()
	var found := PackedVector2Array()
	var previous := -1
	for capsule: int in met:
		if capsule != previous:
			previous = capsule
			var gap := capsules.gap(capsule, centre)
			if gap <= distance:
				found.append(Vector2(gap, capsule))
	found.sort()
	nearby[cell.y * columns + cell.x] = found
	surveyed[cell.y * columns + cell.x] = distance


## The height of the tallest obstacle at a point, or 0 where there is none.
func height_at(point: Vector3) -> float:
	var cell := Vector2i((Vector2(point.x, point.z) - world.low) / cell_size).clamp(
		Vector2i.ZERO, last_cell
	)
	var at := cell.y * columns + cell.x
	var height := _cover[at]
	if height < 0.0:
		height = _find_cover(cell)
	for obstacle: int in _partial[at]:
		if heights[obstacle] > height and regions[obstacle].contains(point):
			height = heights[obstacle]
	return height


func _centre_of(cell: Vector2i) -> Vector2:
	return world.low + (Vector2(cell) + Vector2(0.5, 0.5)) * cell_size


func _find_cover(cell: Vector2i) -> float:
	var at := cell.y * columns + cell.x
	var crossing := _partial[at]
	for capsule: int in _capsules_of_cell[at]:
		if capsule < _owners.size() and not crossing.has(_owners[capsule]):
			crossing.append(_owners[capsule])
	var centre := _centre_of(cell)
	var height := 0.0
	for obstacle: int in _boxes.size():
		if _boxes[obstacle].has_point(centre) and not crossing.has(obstacle):
			if regions[obstacle].contains(Vector3(centre.x, 0.0, centre.y)):
				height = maxf(height, heights[obstacle])
	_cover[at] = height
	return height


func _file(capsule: int) -> void:
	var start := capsules.starts[capsule]
	var end := capsules.ends[capsule]
	# The slack files an edge on a cell's border under both cells, whichever way rounding goes.
	var pad := capsules.radii[capsule] + cell_size * 1e-3
	var first := cell_of(start.min(end) - Vector2(pad, pad))
	var last := cell_of(start.max(end) + Vector2(pad, pad))
	var rise := end.y - start.y
	for row: int in range(first.y, last.y + 1):
		var one := start.x
		var other := end.x
		if rise != 0.0:
			var near := -INF if row == 0 else world.low.y + row * cell_size - pad
			var far := INF if row == last_cell.y else world.low.y + (row + 1) * cell_size + pad
			one = lerpf(start.x, end.x, clampf((near - start.y) / rise, 0.0, 1.0))
			other = lerpf(start.x, end.x, clampf((far - start.y) / rise, 0.0, 1.0))
		var left := cell_of(Vector2(minf(one, other) - pad, 0.0)).x
		var right := cell_of(Vector2(maxf(one, other) + pad, 0.0)).x
		for column: int in range(left, right + 1):
			_capsules_of_cell[row * columns + column].append(capsule)
