extends "helm.gd"
## Steers to the velocity that an agent's group has worked out for it.

const FwLiveGroup := preload("../groups/live_group.gd")

var _group: FwLiveGroup


func has_arrived(slot: int) -> bool:
	return _group.has_arrived(_number[slot])


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	_group = around.groups.get(behavior.text("route"))
	has_goal = true


func _want(slot: int) -> Vector3:
	return _take_on(slot, _group.wanted_by(_number[slot]))
