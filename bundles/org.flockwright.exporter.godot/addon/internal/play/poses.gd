extends RefCounted
## The agents of one flock as they are to be drawn now: between two steps, or two keys.
##
## Arrays go by an agent's number. One that has wrapped or respawned has its later pose twice, so
## that it is not drawn on its way.

const FwCast := preload("cast.gd")

var cast: FwCast
var earlier_position := PackedVector3Array()
var later_position := PackedVector3Array()
var earlier_heading := PackedVector3Array()
var later_heading := PackedVector3Array()
var states := PackedInt32Array()
## How far it is from the earlier pose to the later.
var share := 0.0
## The changes of state in the last frame, as (agent, from, to).
var changes: Array[Vector3i] = []


func _init(of_cast: FwCast) -> void:
	cast = of_cast
	for vectors: PackedVector3Array in [
		earlier_position, later_position, earlier_heading, later_heading
	]:
		vectors.resize(cast.count)
	states.resize(cast.count)
	states.fill(0)


## Makes the later pose the earlier one. The caller then writes every later pose.
func swap() -> void:
	var positions := earlier_position
	var headings := earlier_heading
	earlier_position = later_position
	earlier_heading = later_heading
	later_position = positions
	later_heading = headings


func jump(agent: int) -> void:
	earlier_position[agent] = later_position[agent]
	earlier_heading[agent] = later_heading[agent]


func position_of(agent: int) -> Vector3:
	return earlier_position[agent].lerp(later_position[agent], share)


func heading_of(agent: int) -> Vector3:
	return earlier_heading[agent].lerp(later_heading[agent], share)


func state_of(agent: int) -> String:
	return cast.state_names[states[agent]] if has(agent) else ""


func clip_of(agent: int) -> String:
	return cast.clips[states[agent]] if has(agent) else ""


## Reports an error if there is no such agent.
func has(agent: int) -> bool:
	if agent < 0 or agent >= cast.count:
		push_error('Flockwright: flock "%s" has %d agents, and no %d' % [cast.name, cast.count, agent])
		return false
	return true
