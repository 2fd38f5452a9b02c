extends RefCounted
## Finds the agents of a sorted flock that are within a distance of a point, in a fixed order.

const FwCellGrid := preload("cell_grid.gd")
const FwSpec := preload("../scene/spec.gd")

## Looking up a line of cells costs about as much as measuring to this many agents.
const AGENTS_PER_LINE := 5

## Filled by [method search]: the slots that it found, and the offsets to them from the point.
var slots := PackedInt32Array()
var offsets := PackedVector3Array()

var _grid: FwCellGrid
var _keys: PackedInt64Array
var _others: PackedVector3Array
var _limit: float
var _around: Vector3i
var _wraps: bool
var _looks_at_all: bool
## From a cell's key to the first key of each line of cells round it.
var _lines := PackedInt64Array()
var _width: int


func _init(grid: FwCellGrid, distance: float) -> void:
	_grid = grid
	_keys = grid.keys
	_others = grid.sorted.position
	_limit = FwSpec.single(distance * distance)
	_around = grid.cells_within(distance)
	_wraps = grid.world.wraps
	_width = 2 * _around.x + 1
	var lines := (2 * _around.y + 1) * (2 * _around.z + 1)
	_looks_at_all = not _wraps and _others.size() <= AGENTS_PER_LINE * lines
	if not _looks_at_all:
		for layer: int in range(-_around.y, _around.y + 1):
			for row: int in range(-_around.z, _around.z + 1):
				_lines.append(layer * grid.layer_stride + row * grid.row_stride - _around.x)


## Also finds the fliers of the layers round the point that are within the distance on the ground.
## The caller must then pass over those that are not.
func look_from_above() -> void:
	if _grid.is_spatial:
		_limit = INF


## Returns how many it found. In a small wrapping world, one agent may be found on several sides.
func search(point: Vector3) -> int:
	slots.clear()
	offsets.clear()
	if _looks_at_all:
		_scan(point, 0, _others.size())
		return slots.size()
	var cell := _grid.cell_of(point)
	if _wraps and _reaches_an_edge(cell):
		_search_across_edges(point, cell)
		return slots.size()
	var key := cell.y * _grid.layer_stride + cell.z * _grid.row_stride + cell.x
	for line: int in _lines:
		for other: int in range(_keys.bsearch(key + line), _keys.bsearch(key + line + _width)):
			if point.distance_squared_to(_others[other]) < _limit:
				slots.append(other)
				offsets.append(_others[other] - point)
	return slots.size()


## Like [method search], but finds each agent once, the shorter way round.
func search_once(point: Vector3) -> int:
	search(point)
	if _wraps:
		var half := _grid.world.size / 2.0
		for index: int in range(slots.size() - 1, -1, -1):
			var offset := offsets[index]
			if offset.x <= -half.x or offset.x > half.x or offset.z <= -half.y or offset.z > half.y:
				slots.remove_at(index)
				offsets.remove_at(index)
	return slots.size()


func _reaches_an_edge(cell: Vector3i) -> bool:
	var far := cell + _around - _grid.cells
	return cell.x < _around.x or cell.z < _around.z or far.x >= 0 or far.z >= 0


func _search_across_edges(point: Vector3, cell: Vector3i) -> void:
	var cells := _grid.cells
	var size := _grid.world.size
	for layer: int in range(maxi(0, cell.y - _around.y), mini(cells.y, cell.y + _around.y + 1)):
		var first_row := maxi(-cells.z, cell.z - _around.z)
		for row: int in range(first_row, mini(2 * cells.z, cell.z + _around.z + 1)):
			var laps := floori(float(row) / cells.z)
			var line := layer * _grid.layer_stride + (row - laps * cells.z) * _grid.row_stride
			for side: int in range(-1, 2):
				var first := maxi(0, cell.x - _around.x - side * cells.x)
				var end := mini(cells.x, cell.x + _around.x + 1 - side * cells.x)
				if first < end:
					var image := point - Vector3(side * size.x, 0.0, laps * size.y)
					_scan(image, _keys.bsearch(line + first), _keys.bsearch(line + end))


func _scan(point: Vector3, from: int, to: int) -> void:
	for other: int in range(from, to):
		if point.distance_squared_to(_others[other]) < _limit:
			slots.append(other)
			offsets.append(_others[other] - point)
