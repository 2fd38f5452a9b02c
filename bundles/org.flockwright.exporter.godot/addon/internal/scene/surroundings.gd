extends RefCounted
## What the agents of one flock can sense and run into.

const FwAgents := preload("../agents/agents.gd")
const FwBatch := preload("../agents/batch.gd")
const FwLiveGroup := preload("../groups/live_group.gd")
const FwSpawner := preload("../motion/spawner.gd")
const FwStage := preload("stage.gd")
const FwTraits := preload("traits.gd")
const FwWorld := preload("world.gd")

var stage: FwStage
var world: FwWorld
var flock: FwTraits
var batch: FwBatch
## The flock on each of its routes, by their ids. They are put in before any behaviour starts.
var groups: Dictionary[String, FwLiveGroup] = {}

var _own_points: Dictionary[String, PackedVector3Array] = {}


func _init(of_stage: FwStage, of_flock: FwTraits) -> void:
	stage = of_stage
	world = stage.world
	flock = of_flock
	batch = FwBatch.new(flock.count)


## A clear point in a zone for each agent by its number, or none if the zone has no room.
func own_points(zone: String) -> PackedVector3Array:
	if not _own_points.has(zone):
		var stand_ins := FwAgents.new(flock.count)
		var fits := FwSpawner.new(flock, stage.solids, stage.zones[zone], true).populate(stand_ins)
		_own_points[zone] = stand_ins.position if fits else PackedVector3Array()
	return _own_points[zone]
