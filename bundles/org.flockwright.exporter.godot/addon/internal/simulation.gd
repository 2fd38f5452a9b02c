extends RefCounted
## Plays a compiled scene in fixed steps, as the editor does. Units are metres and seconds.

const FwCast := preload("play/cast.gd")
const FwLetter := preload("machines/letter.gd")
const FwLiveFlock := preload("live_flock.gd")
const FwLiveMachine := preload("machines/live_machine.gd")
const FwMarker := preload("scene/marker.gd")
const FwPost := preload("machines/post.gd")
const FwSpec := preload("scene/spec.gd")
const FwSpotPatch := preload("spots/spot_patch.gd")
const FwStage := preload("scene/stage.gd")
const FwWorld := preload("scene/world.gd")

## The newest version of the scene's format that this add-on reads.
const FORMAT_VERSION := 1

## Why the scene cannot be played. If there are any, nothing else here may be used.
var faults := PackedStringArray()
var world: FwWorld
var markers: Array[FwMarker] = []
var flocks: Array[FwLiveFlock] = []
var casts: Array[FwCast] = []
var post: FwPost

var _machines: Array[FwLiveMachine] = []
var _patches: Array[FwSpotPatch] = []


## A flock is cut down to a number of agents, unless that is 0.
func _init(json: String, most_agents: int) -> void:
	var scene := FwSpec.parse(json, "scene", faults)
	if faults.is_empty() and scene.whole("formatVersion") > FORMAT_VERSION:
		scene.refuse("it was exported by a newer Flockwright than this add-on")
	if faults.is_empty():
		world = FwWorld.new(scene.child("world"))
	if faults.is_empty():
		_start(scene, FwStage.new(scene, world), most_agents)


## Advances the world by one fixed time step.
func step() -> void:
	# All flocks sort before any moves, so that each sees the others as they were at the start.
	for flock: FwLiveFlock in flocks:
		flock.sort_and_sense()
	for marker: FwMarker in markers:
		marker.track(world.time_step)
	for letter: FwLetter in post.take_due():
		for machine: FwLiveMachine in _machines:
			machine.mailbox.receive(letter)
	for machine: FwLiveMachine in _machines:
		machine.think()
	for patch: FwSpotPatch in _patches:
		patch.regrow()
	for flock: FwLiveFlock in flocks:
		flock.pick_goals()
	for flock: FwLiveFlock in flocks:
		flock.advance()
	world.tick()


func _start(scene: FwSpec, stage: FwStage, most_agents: int) -> void:
	if not faults.is_empty():
		return
	post = FwPost.new(world)
	markers.assign(stage.markers.values())
	_patches.assign(stage.patches.values())
	var machines: Dictionary[String, FwSpec] = {}
	for machine: FwSpec in scene.children("machines"):
		machines[machine.text("id")] = machine
	for flock: FwSpec in scene.children("flocks"):
		var machine: FwSpec = machines.get(flock.text_or_empty("machine"))
		flocks.append(FwLiveFlock.new(flock, machine, stage, most_agents))
		casts.append(FwCast.new(flock, machine, flocks[-1].traits.count))
	for flock: FwLiveFlock in flocks:
		flock.connect_to(scene.children("routes"), post)
		if flock.machine:
			_machines.append(flock.machine)
