extends "steering.gd"
## Steers towards the mean position of the neighbours.

## It fades once the neighbours' centre is within this share of the perception range.
const NEAR_THE_CENTRE := 0.25


func steer(slots: PackedInt32Array) -> void:
	var fade_squared := pow(NEAR_THE_CENTRE * _flock.perception_range, 2.0)
	for slot: int in slots:
		var centre := _offset_sum[slot] * _freedom / maxi(1, _neighbors[slot])
		_wanted[slot] = centre / sqrt(centre.length_squared() + fade_squared)
