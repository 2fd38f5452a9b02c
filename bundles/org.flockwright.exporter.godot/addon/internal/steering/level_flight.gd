extends "steering.gd"
## Steers a flier back to the horizontal.


func steer(slots: PackedInt32Array) -> void:
	for slot: int in slots:
		_wanted[slot] = _heading[slot] * Vector3.DOWN
