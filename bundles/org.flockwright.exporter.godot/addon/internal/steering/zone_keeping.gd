extends "helm.gd"
## Steers away from a zone's rim, the harder the sooner its course would cross it. From far
## outside, it heads for its own point.

const FwOwnPoint := preload("../targets/own_point.gd")
const FwRegion := preload("../space/region.gd")
const FwSighting := preload("../targets/sighting.gd")
const FwZone := preload("../scene/zone.gd")

const SAMPLES := 4
const LOOK_AHEAD_SECONDS := 1.0

var _zone: FwZone
var _region: FwRegion
var _home: FwSighting
var _lowest := -INF
var _highest := INF


func _start(behavior: FwSpec, around: FwSurroundings) -> void:
	_zone = around.stage.zones[behavior.text("zone")]
	_region = _zone.region
	_home = FwOwnPoint.new(_zone.id, _flock, around)
	if _flock.spatial:
		_lowest = FwSpec.single(_zone.bottom - _flock.radius)
		_highest = FwSpec.single(_zone.top + _flock.radius)


func _want(slot: int) -> Vector3:
	for sample: int in SAMPLES + 1:
		var soon := _position[slot] + _velocity[slot] * (LOOK_AHEAD_SECONDS * sample / SAMPLES)
		if soon.y < _lowest or soon.y > _highest or not _region.contains(soon):
			if not _home.find(slot):
				break
			var inward := _inward(slot)
			return _go(slot, inward if inward else _home.offset, 1.0 - sample / (SAMPLES + 1.0))
	return Vector3.ZERO


## Adds up the directions that stay in the zone. Its own point would not do: that may be at the rim.
func _inward(slot: int) -> Vector3:
	var point := _position[slot]
	var reach := LOOK_AHEAD_SECONDS * _velocity[slot].length()
	var inward := Vector3.ZERO
	var is_near := false
	for z: int in range(-1, 2):
		for x: int in range(-1, 2):
			if _region.contains(point + Vector3(x, 0.0, z) * reach):
				inward += Vector3(x, 0.0, z)
				is_near = true
	if not is_near:
		return Vector3.ZERO
	var heading := _heading[slot]
	if inward.dot(heading) < 0.0:
		# A way in that lies behind is turned aside, so that a flock wheels and does not back off.
		var side := -1.0 if inward.z * heading.x - inward.x * heading.z < 0.0 else 1.0
		inward = Vector3(-heading.z, 0.0, heading.x) * (inward.length() * side)
	if _flock.spatial:
		inward.y = int(point.y + reach < _zone.top) - int(point.y - reach > _zone.bottom)
	return inward
