extends "driver.gd"
## Plays the slowest example to its end.


func _drive() -> void:
	var flocks := start("march/flocks_3d") as Flocks3D
	play(flocks, 60.0)
	for group: Flock3D in flocks.get_children():
		tell("marched " + group.flock, positions_of(group))
	flocks.free()
