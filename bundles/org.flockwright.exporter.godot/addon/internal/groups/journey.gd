extends RefCounted
## How far a group has come on its route.

const FwMember := preload("member.gd")
const FwRoute := preload("../paths/route.gd")
const FwTrail := preload("trail.gd")
const FwVerge := preload("verge.gd")

var route: FwRoute
## By the agents' numbers.
var members: Array[FwMember] = []
## Null until the first member sets out.
var trail: FwTrail
var left: FwVerge
var right: FwVerge
## The leader's distance along the trail, and its speed.
var leader := 0.0
var leader_speed := 0.0
## Whether the trail goes all the way to the last stop.
var is_complete := false


func _init(on_route: FwRoute, count: int) -> void:
	route = on_route
	for agent: int in count:
		members.append(FwMember.new(agent))


func is_over() -> bool:
	return leader >= trail.length
