extends "cells.gd"
## One stand-in for each occupied cell of the editor's layout, and the search for rings of them.

## The compiler keeps to this. It matters only for a scene that was written by hand.
const MOST_CELLS := 4e6
## The numbers in [member totals] for each representative: a position, and then a heading.
const SUMS := 6

## The agents' slots, cell by cell.
var slots := PackedInt32Array()
## For each representative, its cell and the mean position of its agents.
var places: Array[Vector3i] = []
var means := PackedVector3Array()
## Where each one's agents start in [member slots], and after the last their count.
var firsts := PackedInt32Array()
## The sums over all earlier cells, so that those over a run of cells take one subtraction.
var totals := PackedFloat64Array()
## Filled by [method collect]: each run's first representative and the one after its last, and how
## many times round a wrapping world it is seen along X and along Z.
var runs: Array[Vector4i] = []

## The key of each representative's cell.
var _occupied := PackedInt64Array()
## The next cell's last ring is mostly this one's.
var _last_ring := 0


func _init(of_world: FwWorld, spatial: bool, count: int, cell_size: float) -> void:
	super(of_world, spatial, count)
	var size := maxf(cell_size, maxf(world.size.x, world.size.y) / 4096.0)
	_cut(int(world.size.x / size), size)
	while float(cells.x) * cells.y * cells.z > MOST_CELLS:
		size *= 1.0625
		_cut(int(world.size.x / size), size)
	slots.resize(count)


func elect(positions: PackedVector3Array, headings: PackedVector3Array) -> void:
	_sort(positions)
	_occupied.clear()
	firsts.clear()
	for place: int in _order.size():
		slots[place] = _order[place] & SLOT_MASK
		if place == 0 or _order[place] >> SLOT_BITS != _occupied[-1]:
			_occupied.append(_order[place] >> SLOT_BITS)
			firsts.append(place)
	firsts.append(slots.size())
	places.resize(_occupied.size())
	means.resize(_occupied.size())
	totals.resize(SUMS * firsts.size())
	totals.fill(0.0)
	for cell: int in _occupied.size():
		_add_up(cell, positions, headings)


## The ring at which there are so many agents. The cell itself is ring 0.
func last_ring_of(cell: int, wanted: int) -> int:
	var outermost := cells[cells.max_axis_index()] - 1
	var enough := _last_ring
	var too_few := -1
	var leap := 1
	while enough < outermost and collect(cell, enough) < wanted:
		too_few = enough
		enough = mini(outermost, enough + leap)
		leap *= 2
	var tried := enough - 1
	while tried > too_few:
		if collect(cell, tried) >= wanted:
			enough = tried
		else:
			too_few = tried
		tried = (too_few + enough) >> 1
	_last_ring = enough
	return enough


## Finds the representatives up to a ring, each once, and returns how many agents that is.
func collect(cell: int, rings: int) -> int:
	runs.clear()
	var own := places[cell]
	var low := (own - Vector3i.ONE * rings).maxi(0)
	var high := (own + Vector3i.ONE * rings).min(cells - Vector3i.ONE)
	if not world.wraps:
		return _collect_box(low, high, 0, 0)
	var across := mini(rings, (cells.x - 1) >> 1)
	var along := mini(rings, (cells.z - 1) >> 1)
	var agents := 0
	for laps_z: int in range(-int(own.z < along), 1 + int(own.z + along >= cells.z)):
		low.z = maxi(0, own.z - along - laps_z * cells.z)
		high.z = mini(cells.z - 1, own.z + along - laps_z * cells.z)
		for laps_x: int in range(-int(own.x < across), 1 + int(own.x + across >= cells.x)):
			low.x = maxi(0, own.x - across - laps_x * cells.x)
			high.x = mini(cells.x - 1, own.x + across - laps_x * cells.x)
			agents += _collect_box(low, high, laps_x, laps_z)
	return agents


func _collect_box(low: Vector3i, high: Vector3i, laps_x: int, laps_z: int) -> int:
	var agents := 0
	var width := high.x - low.x + 1
	for layer: int in range(low.y, high.y + 1):
		var line := layer * layer_stride + low.x
		for key: int in range(line + low.z * row_stride, line + high.z * row_stride + 1, row_stride):
			var from := _occupied.bsearch(key)
			var to := _occupied.bsearch(key + width)
			if to > from:
				runs.append(Vector4i(from, to, laps_x, laps_z))
				agents += firsts[to] - firsts[from]
	return agents


func _add_up(cell: int, positions: PackedVector3Array, headings: PackedVector3Array) -> void:
	# Measured from one of its agents, offsets stay small enough for 32 bits.
	var anchor := positions[slots[firsts[cell]]]
	var offset := Vector3.ZERO
	var heading := Vector3.ZERO
	for place: int in range(firsts[cell], firsts[cell + 1]):
		offset += positions[slots[place]] - anchor
		heading += headings[slots[place]]
	var agents := firsts[cell + 1] - firsts[cell]
	places[cell] = cell_of(anchor)
	means[cell] = anchor + offset / agents
	for axis: int in 3:
		var at := SUMS * cell + axis
		totals[at + SUMS] = totals[at] + agents * anchor[axis] + offset[axis]
		totals[at + SUMS + 3] = totals[at + 3] + heading[axis]
