extends "cells.gd"
## A flock's agents, sorted by the cell that they are in.

const FwAgents := preload("../agents/agents.gd")
const FwTraits := preload("../scene/traits.gd")

const LEAST_LINE_BUDGET := 128

## The agents as they were at the start of the step.
var sorted: FwAgents


func _init(of_world: FwWorld, flock: FwTraits) -> void:
	super(of_world, flock.spatial, flock.count)
	var size := _widened(flock.reach(world.time_step)) * 1.000001
	_cut(THIN_COLUMNS, size)
	# A wide search of a small flock must not pay for a great many empty lines.
	while cells.y * cells.z > maxi(LEAST_LINE_BUDGET, flock.count):
		size *= 1.125
		_cut(THIN_COLUMNS, size)
	sorted = FwAgents.new(flock.count)


## Sorts the agents, and leaves the same in [member sorted].
func rebuild(agents: FwAgents) -> void:
	_sort(agents.position)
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
		var index := entry & SLOT_MASK
		keys[slot] = entry >> SLOT_BITS
		position[slot] = from_position[index]
		velocity[slot] = from_velocity[index]
		heading[slot] = from_heading[index]
		aim[slot] = from_aim[index]
		pace[slot] = from_pace[index]
		number[slot] = from_number[index]
		slot += 1
