extends RefCounted
## A flock's agents, sorted by the cell that they are in, in the same order as in the editor.
##
## No cell is stored: the engine sorts the agents' keys and searches them by halves, which is far
## quicker than a script's loop over empty cells. Keys leave wide gaps between lines of cells, so a
## search that reaches past the world's edge finds nothing and needs no check.

const FwAgents := preload("../agents/agents.gd")
const FwTraits := preload("../scene/traits.gd")
const FwWorld := preload("../scene/world.gd")

const COLUMNS_IN_REACH := 4.0
const LEAST_CELL_BUDGET := 16384
const CELL_BUDGET_PER_AGENT := 4
const SLOT_BITS := 24

var world: FwWorld
var is_spatial: bool
## The agents as they were at the start of the step.
var sorted: FwAgents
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
var _order := PackedInt64Array()


func _init(of_world: FwWorld, flock: FwTraits) -> void:
	world = of_world
	is_spatial = flock.spatial
	var extent := world.low.abs() + world.size
	_rounding_margin = 4.0 * FwWorld.ulp(maxf(extent.x, extent.y))
	var size := _cell_size(flock, _widened(flock.reach(world.time_step)) * 1.000001)
	cells = Vector3i(
		maxi(1, int(world.size.x / (size / COLUMNS_IN_REACH))),
		maxi(1, int(world.height / size)) if flock.spatial else 1,
		maxi(1, int(world.size.y / size))
	)
	_per_x = cells.x / world.size.x
	_per_y = cells.y / world.height
	_per_z = cells.z / world.size.y
	row_stride = 5 * cells.x
	layer_stride = 5 * cells.z * row_stride
	sorted = FwAgents.new(flock.count)
	keys.resize(flock.count)
	_order.resize(flock.count)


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


## Sorts the agents, and leaves the same in [member sorted]. Agents in one cell keep their order.
func rebuild(agents: FwAgents) -> void:
	var low_x := world.low.x
	var low_z := world.low.y
	var last := cells - Vector3i.ONE
	var index := 0
	for point: Vector3 in agents.position:
		var cell := Vector3i(
			int((point.x - low_x) * _per_x), int(point.y * _per_y), int((point.z - low_z) * _per_z)
		).clamp(Vector3i.ZERO, last)
		_order[index] = (cell.y * layer_stride + cell.z * row_stride + cell.x) << SLOT_BITS | index
		index += 1
	_order.sort()
	_gather(agents)
	agents.copy_from(sorted)


func _gather(source: FwAgents) -> void:
	var from_position := source.position
	var from_velocity := source.velocity
	var from_heading := source.heading
	var from_aim := source.aim
	var from_pace := source.pace
	var from_number := source.number
	var position := sorted.position
	var velocity := sorted.velocity
	var heading := sorted.heading
	var aim := sorted.aim
	var pace := sorted.pace
	var number := sorted.number
	var slot := 0
	for entry: int in _order:
		var index := entry & ((1 << SLOT_BITS) - 1)
		keys[slot] = entry >> SLOT_BITS
		position[slot] = from_position[index]
		velocity[slot] = from_velocity[index]
		heading[slot] = from_heading[index]
		aim[slot] = from_aim[index]
		pace[slot] = from_pace[index]
		number[slot] = from_number[index]
		slot += 1


## The distance to search so that no rounding can accept an agent that the search left out.
func _widened(distance: float) -> float:
	return distance * 1.0001 + _rounding_margin


func _cell_size(flock: FwTraits, least: float) -> float:
	var budget := maxi(LEAST_CELL_BUDGET, CELL_BUDGET_PER_AGENT * flock.count)
	var height := world.height if flock.spatial else 0.0
	var size := least
	while (
		maxf(1.0, COLUMNS_IN_REACH * world.size.x / size)
		* maxf(1.0, world.size.y / size)
		* maxf(1.0, height / size)
		> budget
	):
		size *= 1.125
	return size
