extends "sighting.gd"
## Finds the point that an agent has to itself in a zone.

var _places: PackedVector3Array


func _init(zone: String, flock: FwTraits, around: FwSurroundings) -> void:
	super(flock, around)
	_places = around.own_points(zone)


func find(slot: int) -> bool:
	if _places.is_empty():
		return false
	_aim_at(slot, _places[_number[slot]])
	return true
