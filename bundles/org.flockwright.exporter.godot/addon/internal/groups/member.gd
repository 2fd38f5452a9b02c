extends RefCounted
## One agent of a group.

const FwTrail := preload("trail.gd")

## Those from PASSAGE on are under way.
enum FwMode { ABSENT, STRANDED, PASSAGE, FOLLOW, SPLIT, LOST, ARRIVED }

const NO_ANCHOR := -1

var number: int
var mode := FwMode.ABSENT
## The point of the trail that it is making for, or last saw.
var anchor := 0
## Its own way back to the trail while it is lost, and the point of that which it is making for.
var detour: FwTrail
var detour_anchor := 0
## How far it has to go to the leader, in metres.
var lag := 0.0
## For how long it has hardly moved though it wants to, and until when it keeps to the trail.
var stalled := 0.0
var careful_until := 0.0
## The way round the obstacle that it is splitting at: 1, -1, or 0 for none yet.
var side := 0

# The rest is worked out anew in each step.
var x := 0.0
var z := 0.0
## The point of the free space that stands for it, and the triangle of that.
var entry_x := 0.0
var entry_z := 0.0
var triangle := 0
var rank := 0
## Its place in the group: how far behind the leader along the trail, and where that is.
var behind := 0.0
var place_x := 0.0
var place_z := 0.0
var across := 0.0
var aim_x := 0.0
var aim_z := 0.0
var want_x := 0.0
var want_z := 0.0


func _init(agent: int) -> void:
	number = agent


func is_under_way() -> bool:
	return mode >= FwMode.PASSAGE


func distance_to(to_x: float, to_z: float) -> float:
	return sqrt((to_x - x) * (to_x - x) + (to_z - z) * (to_z - z))


func aim(in_mode: FwMode, at_x: float, at_z: float) -> void:
	mode = in_mode
	aim_x = at_x
	aim_z = at_z
	detour = null


func wanted_speed() -> float:
	return sqrt(want_x * want_x + want_z * want_z)


func want_at_most(top: float) -> void:
	var share := top / maxf(top, maxf(1e-9, wanted_speed()))
	want_x *= share
	want_z *= share
