extends RefCounted
## A message on its way.

## In place of an agent's number. As the recipient it stands for the whole flock.
const NOBODY := -1

var message: String
var due: float
## The id of the flock that it is for, or empty for any.
var flock := ""
var agent := NOBODY
var place := Vector3.ZERO
## Below 0 if the letter is not for a place.
var radius := -1.0
var sender_flock := ""
var sender := NOBODY


func _init(text: String, due_time: float) -> void:
	message = text
	due = due_time


func to_agent(flock_id: String, number: int) -> void:
	flock = flock_id
	agent = number


func to_all_within(flock_id: String, centre: Vector3, distance: float) -> void:
	flock = flock_id
	place = centre
	radius = distance
