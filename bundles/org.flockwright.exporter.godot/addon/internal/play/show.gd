extends RefCounted
## Something that plays flocks by a game's clock.

const FwPoses := preload("poses.gd")

## Why it cannot be played.
var faults := PackedStringArray()
var flocks: Array[FwPoses] = []


## Called once a frame. The budget is the real time after which it takes no more steps, or 0.
func advance(_seconds: float, _budget_seconds: float) -> void:
	for poses: FwPoses in flocks:
		poses.changes.clear()


func is_over() -> bool:
	return false
