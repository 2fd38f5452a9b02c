extends "neighborhood.gd"
## The representative boids of Lee (2008).
##
## All agents of a cell take the same rings, so the sums for alignment and cohesion are worked out
## once for the cell. Only separation is left to do for each agent.

const FwOpenNeighborhood := preload("open_neighborhood.gd")
const FwRepresentatives := preload("representatives.gd")

var _all: FwRepresentatives
var _touches: FwOpenNeighborhood
## The agent itself is among them.
var _wanted_agents: int
var _exact_rings: int
## No representative beyond this ring can push.
var _pushing_rings: int
## The points that push the agents of one cell, and how many agents each stands for.
var _pushers := PackedVector3Array()
var _weights := PackedInt32Array()


func gather() -> void:
	_touches.gather()
	_all.elect(_position, _heading)
	for cell: int in _all.means.size():
		var last_ring := _all.last_ring_of(cell, _wanted_agents)
		if _perception_squared > 0.0:
			_see(cell, last_ring)
		if _separation_squared > 0.0:
			_list_pushers(cell, mini(last_ring, _pushing_rings))
			for place: int in range(_all.firsts[cell], _all.firsts[cell + 1]):
				_feel(_all.slots[place])


func _start(flock: FwTraits) -> void:
	_all = FwRepresentatives.new(_grid.world, flock.spatial, flock.count, flock.cell_size)
	_touches = FwOpenNeighborhood.new(_batch, flock, _grid, null, false, false)
	_wanted_agents = mini(flock.neighbor_count + 1, flock.count)
	_exact_rings = flock.exact_rings
	var around := _all.cells_within(flock.separation_range)
	_pushing_rings = around[around.max_axis_index()]


func _see(cell: int, last_ring: int) -> void:
	var agents := _all.collect(cell, last_ring)
	var firsts := _all.firsts
	var totals := _all.totals
	var mean := _all.means[cell]
	var size := _grid.world.size
	var offset := Vector3.ZERO
	var heading := Vector3.ZERO
	for run: Vector4i in _all.runs:
		var weight := firsts[run.y] - firsts[run.x]
		var from := FwRepresentatives.SUMS * run.x
		var to := FwRepresentatives.SUMS * run.y
		offset += Vector3(
			totals[to] - totals[from] + weight * (run.z * size.x - mean.x),
			totals[to + 1] - totals[from + 1] - weight * mean.y,
			totals[to + 2] - totals[from + 2] + weight * (run.w * size.y - mean.z)
		)
		heading += Vector3(
			totals[to + 3] - totals[from + 3],
			totals[to + 4] - totals[from + 4],
			totals[to + 5] - totals[from + 5]
		)
	for place: int in range(firsts[cell], firsts[cell + 1]):
		var slot := _all.slots[place]
		_neighbors[slot] = agents - 1
		_offset_sum[slot] = offset + (mean - _position[slot]) * agents
		_heading_sum[slot] = heading - _heading[slot]


## The exact rings give their agents, or a sample of them, and the others their stand-ins.
func _list_pushers(cell: int, last_ring: int) -> void:
	var stride := 1
	if _all.collect(cell, last_ring) > FwVicinity.MOST_CANDIDATES:
		stride = FwVicinity.stride_for(_all.collect(cell, mini(last_ring, _exact_rings - 1)))
		_all.collect(cell, last_ring)
	_pushers.clear()
	_weights.clear()
	var firsts := _all.firsts
	var size := _grid.world.size
	for run: Vector4i in _all.runs:
		var shift := Vector3(run.z * size.x, 0.0, run.w * size.y)
		var own := _all.places[cell] - Vector3i(run.z, 0, run.w) * _all.cells
		for other: int in range(run.x, run.y):
			var apart := (_all.places[other] - own).abs()
			if apart[apart.max_axis_index()] >= _exact_rings:
				_pushers.append(_all.means[other] + shift)
				_weights.append(firsts[other + 1] - firsts[other])
				continue
			var first := firsts[other] + posmod(-firsts[other], stride)
			for place: int in range(first, firsts[other + 1], stride):
				_pushers.append(_position[_all.slots[place]] + shift)
				_weights.append(stride)


func _feel(slot: int) -> void:
	var point := _position[slot]
	var push := Vector3.ZERO
	for index: int in _pushers.size():
		var squared := point.distance_squared_to(_pushers[index])
		if squared < _separation_squared:
			var strength := _inverse_separation_squared - 1.0 / (squared + _softening)
			push += (_pushers[index] - point) * (strength * _weights[index])
	_push[slot] = push
