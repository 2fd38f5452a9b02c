extends RefCounted
## What all flocks of a running scene share. Each dictionary goes by id.

const FwCellGrid := preload("../neighbors/cell_grid.gd")
const FwField := preload("field.gd")
const FwMarker := preload("marker.gd")
const FwPathfinder := preload("../paths/pathfinder.gd")
const FwSolids := preload("../space/solids.gd")
const FwSpec := preload("spec.gd")
const FwSpotPatch := preload("../spots/spot_patch.gd")
const FwWorld := preload("world.gd")
const FwZone := preload("zone.gd")

var world: FwWorld
var solids: FwSolids
var markers: Dictionary[String, FwMarker] = {}
var zones: Dictionary[String, FwZone] = {}
var patches: Dictionary[String, FwSpotPatch] = {}
var fields: Dictionary[String, FwField] = {}
## Each flock puts its own in before any behaviour starts.
var grids: Dictionary[String, FwCellGrid] = {}
## The ids of the flocks that travel a route in any state.
var travellers := PackedStringArray()

var _roadmaps: Dictionary[String, FwSpec] = {}
var _pathfinders: Dictionary[String, FwPathfinder] = {}


func _init(scene: FwSpec, of_world: FwWorld) -> void:
	world = of_world
	solids = FwSolids.new(world, scene.children("obstacles"))
	for marker: FwSpec in scene.children("markers"):
		markers[marker.text("id")] = FwMarker.new(marker)
	for roadmap: FwSpec in scene.children("roadmaps"):
		_roadmaps[roadmap.text("id")] = roadmap
	for field: FwSpec in scene.children("fields"):
		fields[field.text("id")] = FwField.new(field)
	for spec: FwSpec in scene.children("zones"):
		var zone := FwZone.new(spec)
		zones[zone.id] = zone
		if spec.has("spots"):
			patches[zone.id] = FwSpotPatch.new(zone, spec.child("spots"), solids)


## Indexing a roadmap takes time, so only those that a flock travels get a pathfinder.
func pathfinder(roadmap: String) -> FwPathfinder:
	if not _pathfinders.has(roadmap):
		_pathfinders[roadmap] = FwPathfinder.new(_roadmaps[roadmap])
	return _pathfinders[roadmap]
