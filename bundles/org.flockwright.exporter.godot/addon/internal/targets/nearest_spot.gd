extends "own_point.gd"
## Finds the spot that an agent holds, or else the nearest free one, or else its own point.

const FwSpotPatch := preload("../spots/spot_patch.gd")

var _patch: FwSpotPatch
var _held: PackedInt32Array
var _radius: float


func _init(zone: String, flock: FwTraits, around: FwSurroundings) -> void:
	super(zone, flock, around)
	_patch = around.stage.patches[zone]
	_held = _patch.held_by(flock)
	_radius = flock.radius


func find(slot: int) -> bool:
	var spot := _held[_number[slot]]
	if spot == FwSpotPatch.NONE:
		spot = _patch.nearest_free(_position[slot])
	if spot == FwSpotPatch.NONE:
		return super(slot)
	_aim_at(slot, _patch.places[spot])
	offset.y += _radius * _freedom.y
	return true
