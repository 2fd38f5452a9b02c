extends "steering.gd"
## Steers away from flockmates within the separation range, most from the nearest.

## How much stronger it gets for each flockmate within bumping distance.
const JOSTLED := 0.8

var _kept := Vector3.ONE


func steer(slots: PackedInt32Array) -> void:
	var fade_squared := 1.0 / (_flock.separation_range * _flock.separation_range)
	for slot: int in slots:
		var push := _push[slot] * _freedom
		var urgency := 1.0 + JOSTLED * _touching[slot]
		_wanted[slot] = push * _kept * (urgency / sqrt(push.length_squared() + fade_squared))


func _start(_behavior: FwSpec, around: FwSurroundings) -> void:
	# Where it is coming down, a flockmate's push could otherwise hold it up for good.
	for arrive: FwSpec in _flock.active(["arrive"]):
		var target := arrive.text("target")
		if around.stage.zones.has(target) and around.stage.zones[target].is_for_resting:
			_kept.y = 0.0
