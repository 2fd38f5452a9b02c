extends RefCounted
## Finds the agents of a sorted flock that are within a distance of a point, in a fixed order.

const FwCellGrid := preload("cell_grid.gd")
const FwSpec := preload("../scene/spec.gd")

## Looking up a line of cells costs about as much as measuring to this many agents.
const AGENTS_PER_LINE := 5
## The cap: a search that finds more candidates than this takes an even sample of them.
const MOST_CANDIDATES := 1024
## The size of that sample. It is smaller than the editor's, since a script pays far more for each.
const SAMPLE := 128.0
## A crowd that is over the cap cannot hide between agents that are so few slots apart.
const SLOTS_BETWEEN_CHECKS := 32

## Filled by [method search]: the slots that it found, and the offsets to them from the point.
var slots := PackedInt32Array()
var offsets := PackedVector3Array()
## How many agents each of those stands for after [method sample].
var stride := 1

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
## Ranges of slots, and where the point is as each sees it across the edges of a wrapping world.
var _runs: Array[Vector2i] = []
var _images := PackedVector3Array()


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


## Every how many of some candidates are looked at.
static func stride_for(candidates: int) -> int:
	return ceili(candidates / SAMPLE) if candidates > MOST_CANDIDATES else 1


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
		_scan(point, 0, _others.size(), 1)
		return slots.size()
	var cell := _grid.cell_of(point)
	if _wraps and _reaches_an_edge(cell):
		_list_runs(point)
		return _scan_runs(1)
	var key := cell.y * _grid.layer_stride + cell.z * _grid.row_stride + cell.x
	for line: int in _lines:
		for other: int in range(_keys.bsearch(key + line), _keys.bsearch(key + line + _width)):
			if point.distance_squared_to(_others[other]) < _limit:
				slots.append(other)
				offsets.append(_others[other] - point)
	return slots.size()


## Like [method search], but held to the cap.
func sample(point: Vector3) -> int:
	if _others.size() <= MOST_CANDIDATES:
		return search(point)
	slots.clear()
	offsets.clear()
	stride = stride_at(point)
	return _scan_runs(stride)


## The stride that [method sample] takes at a point.
func stride_at(point: Vector3) -> int:
	return stride_for(_list_runs(point))


## Whether searches round the flock's own agents go over the cap anywhere, by a spot check.
func is_crowded() -> bool:
	if _others.size() > MOST_CANDIDATES:
		for slot: int in range(0, _others.size(), SLOTS_BETWEEN_CHECKS):
			if stride_at(_others[slot]) > 1:
				return true
	return false


## Leaves each agent that was found once, the shorter way round, and returns how many there are.
func drop_repeats() -> int:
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


## Returns how many candidates there are.
func _list_runs(point: Vector3) -> int:
	_runs.clear()
	_images.clear()
	var cell := _grid.cell_of(point)
	var cells := _grid.cells
	var size := _grid.world.size
	var beyond := 1 if _wraps and _reaches_an_edge(cell) else 0
	var candidates := 0
	for layer: int in range(maxi(0, cell.y - _around.y), mini(cells.y, cell.y + _around.y + 1)):
		var first_row := maxi(-beyond * cells.z, cell.z - _around.z)
		for row: int in range(first_row, mini((1 + beyond) * cells.z, cell.z + _around.z + 1)):
			var laps := floori(float(row) / cells.z)
			var line := layer * _grid.layer_stride + (row - laps * cells.z) * _grid.row_stride
			for side: int in range(-beyond, beyond + 1):
				var first := maxi(0, cell.x - _around.x - side * cells.x)
				var end := mini(cells.x, cell.x + _around.x + 1 - side * cells.x)
				if first < end:
					var run := Vector2i(_keys.bsearch(line + first), _keys.bsearch(line + end))
					candidates += run.y - run.x
					_runs.append(run)
					_images.append(point - Vector3(side * size.x, 0.0, laps * size.y))
	return candidates


func _scan_runs(every: int) -> int:
	for index: int in _runs.size():
		var run := _runs[index]
		_scan(_images[index], run.x + posmod(-run.x, every), run.y, every)
	return slots.size()


func _scan(point: Vector3, from: int, to: int, every: int) -> void:
	for other: int in range(from, to, every):
		if point.distance_squared_to(_others[other]) < _limit:
			slots.append(other)
			offsets.append(_others[other] - point)
