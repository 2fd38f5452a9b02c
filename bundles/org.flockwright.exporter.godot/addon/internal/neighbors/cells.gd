extends RefCounted
## The world cut into equal cells, each with a key. Keys run along X first.
##
## No cell is stored: the engine sorts the agents' keys and searches them by halves, which is far
## quicker than a script's loop over empty cells. Keys leave wide gaps between lines of cells, so a
## search that reaches past the world's edge finds nothing and needs no check.

const FwWorld := preload("../scene/world.gd")

const SLOT_BITS := 24
const SLOT_MASK := (1 << SLOT_BITS) - 1
## Empty cells cost nothing, so thin columns are a free way to fewer candidates.
const THIN_COLUMNS := 8192

var world: FwWorld
var is_spatial: bool
## The key of each sorted agent's cell.
var keys := PackedInt64Array()
## How many columns, layers and rows there are.
var cells: Vector3i
## What a key gains from one row to the next, and from one layer to the next.
var row_stride: int
var layer_stride: int

var _rounding_margin: float
var _per_x: float
var _per_y: float
var _per_z: float
## For each agent in order, its key and below that its slot before the sort.
var _order := PackedInt64Array()


func _init(of_world: FwWorld, spatial: bool, count: int) -> void:
	world = of_world
	is_spatial = spatial
	var extent := world.low.abs() + world.size
	_rounding_margin = 4.0 * FwWorld.ulp(maxf(extent.x, extent.y))
	keys.resize(count)
	_order.resize(count)


## The column, layer and row of a point.
func cell_of(point: Vector3) -> Vector3i:
	return Vector3i(
		int(clampf((point.x - world.low.x) * _per_x, 0.0, cells.x - 1)),
		int(clampf(point.y * _per_y, 0.0, cells.y - 1)),
		int(clampf((point.z - world.low.y) * _per_z, 0.0, cells.z - 1))
	)


## How many cells to each side can hold a point within a distance.
func cells_within(distance: float) -> Vector3i:
	var widened := minf(_widened(distance), 1e9)
	return Vector3i(
		mini(2 * cells.x, ceili(widened * _per_x)),
		mini(cells.y - 1, ceili(widened * _per_y)),
		mini(2 * cells.z if world.wraps else cells.z - 1, ceili(widened * _per_z))
	)


## Layers and rows are stretched from a size, so that a whole number of them fills the world.
func _cut(columns: int, size: float) -> void:
	var layers := maxi(1, int(world.height / size)) if is_spatial else 1
	cells = Vector3i(maxi(1, columns), layers, maxi(1, int(world.size.y / size)))
	_per_x = cells.x / world.size.x
	_per_y = cells.y / world.height
	_per_z = cells.z / world.size.y
	row_stride = 5 * cells.x
	layer_stride = 5 * cells.z * row_stride


## Agents in one cell keep their order.
func _sort(points: PackedVector3Array) -> void:
	var low_x := world.low.x
	var low_z := world.low.y
	var last := cells - Vector3i.ONE
	var index := 0
	for point: Vector3 in points:
		var cell := Vector3i(
			int((point.x - low_x) * _per_x), int(point.y * _per_y), int((point.z - low_z) * _per_z)
		).clamp(Vector3i.ZERO, last)
		_order[index] = (cell.y * layer_stride + cell.z * row_stride + cell.x) << SLOT_BITS | index
		index += 1
	_order.sort()


## The distance to search so that no rounding can accept an agent that the search left out.
func _widened(distance: float) -> float:
	return distance * 1.0001 + _rounding_margin
