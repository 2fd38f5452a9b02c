extends "steering.gd"
## Steers along the mean heading of the neighbours.

## It fades where the neighbours' headings add up to less than this.
const NO_COMMON_HEADING := 0.05


func steer(slots: PackedInt32Array) -> void:
	if _flock.grounded:
		_steer_on_foot(slots)
	else:
		for slot: int in slots:
			var sum := _heading_sum[slot] if _neighbors[slot] > 0 else _heading[slot]
			_wanted[slot] = sum / sqrt(sum.length_squared() + NO_COMMON_HEADING * NO_COMMON_HEADING)
	if _accelerates:
		# As a force, only the difference is wanted, or an aligned flock would keep speeding up.
		for slot: int in slots:
			_wanted[slot] -= _heading[slot]


## The editor flattens the sum with the agent's own heading in it, and takes that off afterwards.
func _steer_on_foot(slots: PackedInt32Array) -> void:
	for slot: int in slots:
		var sum := (_heading_sum[slot] + _heading[slot]) * _freedom
		if _neighbors[slot] > 0:
			sum -= _heading[slot]
		_wanted[slot] = sum / sqrt(sum.length_squared() + NO_COMMON_HEADING * NO_COMMON_HEADING)
