extends "agents.gd"
## The agents that a step changes, with room for all that it works out about them.

## How many flockmates are in range and in view.
var neighbors := PackedInt32Array()
## How many flockmates are near enough to be bumped into during this step.
var touching := PackedInt32Array()
## The sum of the offsets to the neighbours.
var offset_sum := PackedVector3Array()
## The sum of the neighbours' headings.
var heading_sum := PackedVector3Array()
## The sum of the pushes from flockmates within the separation range.
var push := PackedVector3Array()
## What the behaviour that ran last wants, before weighting.
var wanted := PackedVector3Array()
## The weighted sum of the behaviours.
var force := PackedVector3Array()
## How far each agent keeps to its cruising speed: 1, unless a behaviour sets a speed of its own.
var cruising := PackedFloat32Array()
## The numbers of the agents that wrapped or respawned in the last step.
var jumped := PackedInt32Array()


func _init(count: int) -> void:
	super(count)
	for vectors: PackedVector3Array in [offset_sum, heading_sum, push, wanted, force]:
		vectors.resize(count)
	neighbors.resize(count)
	touching.resize(count)
	cruising.resize(count)
	cruising.fill(1.0)
	forget_neighbors()


func forget_neighbors() -> void:
	neighbors.fill(0)
	touching.fill(0)
	offset_sum.fill(Vector3.ZERO)
	heading_sum.fill(Vector3.ZERO)
	push.fill(Vector3.ZERO)
