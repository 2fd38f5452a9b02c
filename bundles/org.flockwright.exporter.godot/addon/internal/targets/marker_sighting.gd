extends "sighting.gd"
## Finds a marker, wherever the game has put it.

const FwMarker := preload("../scene/marker.gd")

var _marker: FwMarker
var _radius: float


func _init(marker: FwMarker, flock: FwTraits, around: FwSurroundings) -> void:
	super(flock, around)
	is_shared = true
	_marker = marker
	_radius = flock.radius


func find(slot: int) -> bool:
	var place := _marker.position
	place.y = maxf(_radius, minf(_world.height - _radius, place.y))
	_aim_at(slot, place)
	velocity = _marker.velocity * _freedom
	heading = _marker.heading
	return true
