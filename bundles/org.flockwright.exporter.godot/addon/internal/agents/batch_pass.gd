extends RefCounted
## A pass of a step over the agents of one flock. It holds the batch's arrays as its own members.

const FwBatch := preload("batch.gd")

var _position: PackedVector3Array
var _velocity: PackedVector3Array
var _heading: PackedVector3Array
var _aim: PackedVector3Array
var _pace: PackedFloat32Array
var _number: PackedInt32Array
var _neighbors: PackedInt32Array
var _touching: PackedInt32Array
var _offset_sum: PackedVector3Array
var _heading_sum: PackedVector3Array
var _push: PackedVector3Array
var _wanted: PackedVector3Array
var _force: PackedVector3Array
var _cruising: PackedFloat32Array


func _init(batch: FwBatch) -> void:
	_position = batch.position
	_velocity = batch.velocity
	_heading = batch.heading
	_aim = batch.aim
	_pace = batch.pace
	_number = batch.number
	_neighbors = batch.neighbors
	_touching = batch.touching
	_offset_sum = batch.offset_sum
	_heading_sum = batch.heading_sum
	_push = batch.push
	_wanted = batch.wanted
	_force = batch.force
	_cruising = batch.cruising
