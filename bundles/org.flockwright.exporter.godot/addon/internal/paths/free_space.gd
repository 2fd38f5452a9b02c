extends "triangulation.gd"
## Where the centre of a character can be. It finds the triangles at and near a point.

const FwPoint := preload("point.gd")

const MOST_CELLS_ALONG_A_SIDE := 1024.0

## Written by [method enter].
var entry_x := 0.0
var entry_z := 0.0

## Every corner lies on a multiple of this power of two, which makes the arithmetic exact.
var _grid: float
var _low := Vector2.ZERO
var _cell_size: float
var _columns: int
var _rows: int
var _triangles_of_cell: Array[PackedInt32Array] = []


func _init(roadmap: FwSpec) -> void:
	super(roadmap)
	_grid = roadmap.number("grid")
	var high := Vector2.ONE
	if not corners.is_empty():
		_low = corners[0]
		high = _low
	for corner: Vector2 in corners:
		_low = _low.min(corner)
		high = high.max(corner)
	var size := high - _low
	_cell_size = _grid + maxf(
		sqrt(size.x * size.y / (1 + (corners.size() >> 1))),
		maxf(size.x, size.y) / MOST_CELLS_ALONG_A_SIDE
	)
	_columns = int(size.x / _cell_size) + 1
	_rows = int(size.y / _cell_size) + 1
	_triangles_of_cell.resize(_columns * _rows)
	for triangle: int in island.size():
		_file(triangle)


func snap(point: FwPoint) -> FwPoint:
	return FwPoint.new(_round_to_even(point.x / _grid) * _grid, _round_to_even(point.z / _grid) * _grid)


## A triangle that a point is in or on, or none.
func locate(x: float, z: float) -> int:
	for triangle: int in _triangles_of_cell[_row_of(z) * _columns + _column_of(x)]:
		if is_in_triangle(triangle, x, z):
			return triangle
	return NONE


## All the triangles that a point is in or on.
func triangles_at(point: FwPoint) -> PackedInt32Array:
	var found := PackedInt32Array()
	for triangle: int in _triangles_of_cell[_row_of(point.z) * _columns + _column_of(point.x)]:
		if is_in_triangle(triangle, point.x, point.z):
			found.append(triangle)
	return found


func contains(point: FwPoint) -> bool:
	return locate(point.x, point.z) != NONE


## Points with the same number can be walked between. It is none outside.
func island_at(x: float, z: float) -> int:
	var triangle := locate(x, z)
	return NONE if triangle == NONE else island[triangle]


## The corner at a point, or none.
func corner_at(point: FwPoint) -> int:
	var triangle := locate(point.x, point.z)
	if triangle != NONE:
		for edge: int in range(3 * triangle, 3 * triangle + 3):
			if start_place[edge].x == point.x and start_place[edge].y == point.z:
				return start[edge]
	return NONE


## Notes the nearest point within a distance that is just inside, and returns its triangle or none.
func enter(x: float, z: float, reach: float) -> int:
	var best := locate(x, z)
	entry_x = x
	entry_z = z
	if best != NONE:
		return best
	var least := reach * reach
	for row: int in range(_row_of(z - reach), _row_of(z + reach) + 1):
		for column: int in range(_column_of(x - reach), _column_of(x + reach) + 1):
			for triangle: int in _triangles_of_cell[row * _columns + column]:
				for edge: int in range(3 * triangle, 3 * triangle + 3):
					var squared := _approach(edge, x, z, least) if twin[edge] == NONE else least
					if squared < least:
						least = squared
						best = triangle
	return best


static func _round_to_even(value: float) -> float:
	return 2.0 * roundf(value / 2.0) if absf(fmod(value, 1.0)) == 0.5 else roundf(value)


## Returns the squared distance to an edge, and notes the way in over it if that is below a limit.
func _approach(edge: int, x: float, z: float, limit: float) -> float:
	var from := start_place[edge]
	var along_x := start_place[next[edge]].x - from.x
	var along_z := start_place[next[edge]].y - from.y
	var projected := (x - from.x) * along_x + (z - from.y) * along_z
	var share := clampf(projected / (along_x * along_x + along_z * along_z), 0.0, 1.0)
	var on_x := from.x + share * along_x
	var on_z := from.y + share * along_z
	var squared := (on_x - x) * (on_x - x) + (on_z - z) * (on_z - z)
	if squared < limit:
		var apex := start_place[next[next[edge]]]
		var in_x := (from.x + along_x / 2.0 + apex.x) / 2.0 - on_x
		var in_z := (from.y + along_z / 2.0 + apex.y) / 2.0 - on_z
		var nudge := minf(1.0, 8.0 * _grid / sqrt(in_x * in_x + in_z * in_z))
		entry_x = on_x + nudge * in_x
		entry_z = on_z + nudge * in_z
	return squared


func _column_of(x: float) -> int:
	return int(clampf((x - _low.x) / _cell_size, 0.0, _columns - 1))


func _row_of(z: float) -> int:
	return int(clampf((z - _low.y) / _cell_size, 0.0, _rows - 1))


func _file(triangle: int) -> void:
	var edge := 3 * triangle
	var low := start_place[edge].min(start_place[edge + 1]).min(start_place[edge + 2])
	var high := start_place[edge].max(start_place[edge + 1]).max(start_place[edge + 2])
	for row: int in range(_row_of(low.y), _row_of(high.y) + 1):
		var z := _low.y + (row + 0.5) * _cell_size
		for column: int in range(_column_of(low.x), _column_of(high.x) + 1):
			var x := _low.x + (column + 0.5) * _cell_size
			if _touches(edge, x, z) and _touches(edge + 1, x, z) and _touches(edge + 2, x, z):
				_triangles_of_cell[row * _columns + column].append(triangle)


## Whether any of the cell with this centre is on the inner side of an edge.
func _touches(edge: int, x: float, z: float) -> bool:
	var span := (start_place[edge] - start_place[next[edge]]).abs()
	return side(edge, x, z) >= -0.51 * _cell_size * (span.x + span.y)
