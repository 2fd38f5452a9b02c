extends "../agents/batch_pass.gd"
## Gathers the counts and sums about an agent's flockmates that all of its behaviours need.
##
## A flockmate at offset o and distance d is in view if a|a| >= c|c| d², where a is o along the
## heading and c the view cosine. It pushes by -o (1/d² - 1/s²) within the separation range s.

const FwCellGrid := preload("cell_grid.gd")
const FwProbe := preload("../space/probe.gd")
const FwSpec := preload("../scene/spec.gd")
const FwTraits := preload("../scene/traits.gd")
const FwVicinity := preload("vicinity.gd")

const SIGHT_RADIUS := 1e-3

var _batch: FwBatch
var _grid: FwCellGrid
## Null for a flock that sees through walls.
var _walls: FwProbe
var _reach: float
var _perception_squared: float
var _separation_squared: float
var _inverse_separation_squared: float
var _touch_squared: float
var _sees_all_round: bool
var _view_factor: float
## Added to d², so that a flockmate on the same spot pushes by 0 and not by NaN.
var _softening: float


## A sense that nothing reads is switched off, which shortens the search.
func _init(
	batch: FwBatch, flock: FwTraits, grid: FwCellGrid, walls: FwProbe, looks: bool, parts: bool
) -> void:
	super(batch)
	_batch = batch
	_grid = grid
	_walls = walls
	var perception := flock.perception_range if looks else 0.0
	var separation := flock.separation_range if parts else 0.0
	var touch := flock.touch_range(grid.world.time_step)
	_reach = maxf(touch, maxf(perception, separation))
	_perception_squared = FwSpec.single(perception * perception)
	_separation_squared = FwSpec.single(separation * separation)
	_inverse_separation_squared = 1.0 / (flock.separation_range * flock.separation_range)
	_touch_squared = FwSpec.single(touch * touch)
	_sees_all_round = flock.view_angle >= 360.0
	var cosine := -2.0 if _sees_all_round else cos(deg_to_rad(flock.view_angle / 2.0))
	_view_factor = cosine * absf(cosine)
	_softening = _separation_squared * 1e-6
	_start(flock)


## Fills the batch's counts and sums. The flock must have been sorted.
func gather() -> void:
	_batch.forget_neighbors()


func _start(_flock: FwTraits) -> void:
	pass


## Adds what a search found to an agent's sums, up to two squared ranges, and sets how many touch it.
func _visit(
	slot: int, slots: PackedInt32Array, offsets: PackedVector3Array, sight: float, separation: float
) -> void:
	var noticed := maxf(sight, separation)
	var clear := INF
	if _walls and _walls.look_round(_position[slot], sqrt(noticed), _position[slot].y, 0.0):
		clear = pow(maxf(0.0, _walls.gap - SIGHT_RADIUS), 2.0)
	var heading := _heading[slot]
	var touching := 0
	for index: int in slots.size():
		var offset := offsets[index]
		var squared := offset.length_squared()
		if squared < _touch_squared:
			if squared == 0.0 and slots[index] == slot:
				continue
			touching += 1
		if squared >= noticed or squared > clear and _is_hidden(offset):
			continue
		var ahead := offset.dot(heading)
		if squared < sight and ahead * absf(ahead) >= squared * _view_factor:
			_neighbors[slot] += 1
			_offset_sum[slot] += offset
			_heading_sum[slot] += _heading[slots[index]]
		if squared < separation:
			_push[slot] += offset * (_inverse_separation_squared - 1.0 / (squared + _softening))
	_touching[slot] = touching


func _is_hidden(offset: Vector3) -> bool:
	var distance := sqrt(offset.x * offset.x + offset.z * offset.z)
	if distance == 0.0:
		return false
	return _walls.sweep(offset.x / distance, offset.z / distance, SIGHT_RADIUS, distance) < distance
