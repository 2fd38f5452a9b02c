extends RefCounted
## What it takes to draw a flock, live or recorded.

const FwSpec := preload("../scene/spec.gd")

var id: String
var name: String
var count: int
var radius: float
var spatial: bool
var look: String
var color: Color
## A flock with no machine has one state, whose name and clip are empty.
var state_names := PackedStringArray()
var clips := PackedStringArray()


## The machine is whatever lists the flock's states, or null.
func _init(flock: FwSpec, machine: FwSpec, agents: int) -> void:
	id = flock.text("id")
	name = flock.text("name")
	count = agents
	radius = flock.number("radius")
	spatial = flock.truth("spatial")
	look = flock.child("appearance").text("look")
	color = Color.from_string(flock.child("appearance").text("color"), Color.WHITE)
	if machine:
		for state: FwSpec in machine.children("states"):
			state_names.append(state.text("name"))
			clips.append(state.text("clip"))
	if state_names.is_empty():
		state_names.append("")
		clips.append("")
