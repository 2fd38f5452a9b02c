extends "neighborhood.gd"
## The k nearest, and any that tie with the last.
##
## It finds the range that holds just those, and then gathers as for a fixed range. An agent's range
## changes little in a step, so its first search is mostly its only one.

const FwNearestSearch := preload("nearest_search.gd")

## How much farther than it needed in the last step an agent looks.
const ALLOWANCE := 1.08
const WIDENING := 1.4
## The depth of the lines of cells, in usual ranges.
const LINE_DEPTH := 1.4

var _count: int
var _touch: float
## Nobody farther off is seen: in a wrapping world, that would be from two sides.
var _horizon: float
var _usual_range: float
var _range_of_agent := PackedFloat32Array()
var _search: FwNearestSearch
var _within_touch: FwVicinity


func gather() -> void:
	_batch.forget_neighbors()
	_search.rebuild(_position, LINE_DEPTH * _usual_range)
	# The cap goes by the agents within touch, so it comes into play only in a crush.
	var is_crushed := _within_touch.is_crowded()
	var sum := 0.0
	for slot: int in _position.size():
		var stride := _within_touch.stride_at(_position[slot]) if is_crushed else 1
		var squared := _find_range(slot, stride)
		var sight := squared if _perception_squared > 0.0 else 0.0
		_visit(slot, _search.slots, _search.offsets, sight, minf(squared, _separation_squared))
		if stride > 1:
			_push[slot] *= stride
			_touching[slot] *= stride
		_range_of_agent[_number[slot]] = sqrt(squared)
		# Stragglers must not coarsen the cells for the rest.
		sum += minf(sqrt(squared), 2.0 * _usual_range)
	_usual_range = maxf(_touch, sum / maxi(1, _position.size()))


func _start(flock: FwTraits) -> void:
	var world := _grid.world
	_count = flock.neighbor_count
	_touch = flock.touch_range(world.time_step)
	_horizon = world.size.x + world.size.y + world.height
	if world.wraps:
		_horizon = 0.4999 * minf(world.size.x, world.size.y)
	_usual_range = maxf(_touch, flock.separation_range)
	_range_of_agent.resize(flock.count)
	_range_of_agent.fill(0.0)
	_search = FwNearestSearch.new(world, flock.spatial, flock.count)
	_within_touch = FwVicinity.new(_grid, _touch)


## Returns a squared range just beyond the last neighbour, and leaves all within it in the search.
func _find_range(slot: int, stride: int) -> float:
	var limit := maxf(_touch, minf(_horizon, ALLOWANCE * _range_of_agent[_number[slot]]))
	# The agent finds itself too.
	while _search.search(_position[slot], limit, stride) <= _count:
		if limit >= _horizon:
			return _horizon * _horizon
		limit = minf(_horizon, WIDENING * limit)
	_search.squares.sort()
	return minf(_horizon * _horizon, _search.squares[_count] * (1.0 + 1e-12) + 1e-40)
