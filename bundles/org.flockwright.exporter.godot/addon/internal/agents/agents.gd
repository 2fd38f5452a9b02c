extends RefCounted
## The state of a flock's agents, with one array for each field.
##
## An agent's slot changes from step to step. The arrays are never replaced, so the passes of a
## step keep them as members of their own, which GDScript reads much faster.

const FwAgents := preload("agents.gd")

var position := PackedVector3Array()
var velocity := PackedVector3Array()
## Unit vectors.
var heading := PackedVector3Array()
## The direction that steering asks for, smoothed over the last few steps.
var aim := PackedVector3Array()
## The factor by which each agent's speeds differ from the flock's.
var pace := PackedFloat32Array()
## The number that each agent keeps for the whole run.
var number := PackedInt32Array()


func _init(count: int) -> void:
	for vectors: PackedVector3Array in [position, velocity, heading, aim]:
		vectors.resize(count)
		vectors.fill(Vector3.ZERO)
	pace.resize(count)
	pace.fill(1.0)
	number.append_array(PackedInt32Array(range(count)))


func copy_from(source: FwAgents) -> void:
	position.clear()
	position.append_array(source.position)
	velocity.clear()
	velocity.append_array(source.velocity)
	heading.clear()
	heading.append_array(source.heading)
	aim.clear()
	aim.append_array(source.aim)
	pace.clear()
	pace.append_array(source.pace)
	number.clear()
	number.append_array(source.number)
