extends "deed.gd"
## Sends a message. Of a machine for a whole flock, only the captain does.

const FwLetter := preload("letter.gd")
const FwPost := preload("post.gd")
const FwSighting := preload("../targets/sighting.gd")
const FwTargets := preload("../targets/targets.gd")

var post: FwPost

var _message: String
var _recipients: String
var _own_flock: String
## Empty if the action names no flock.
var _named_flock: String
var _addressed_flock: String
var _radius: float
var _delay: float
var _position: PackedVector3Array
var _nearest: FwSighting


func _init(spec: FwSpec, formulas: FwFormulas, minds: FwMinds, around: FwSurroundings) -> void:
	super(spec, formulas, minds, around)
	_message = spec.text("message")
	_recipients = spec.choice("to", ["self", "nearest", "flock", "radius"])
	_own_flock = around.flock.id
	_named_flock = spec.text_or_empty("flock")
	_addressed_flock = _own_flock if _named_flock.is_empty() else _named_flock
	_radius = spec.number("radius")
	_delay = spec.number("delay")
	_position = around.batch.position
	if _recipients == "nearest":
		_nearest = FwTargets.sighting(_addressed_flock, around.flock, around)


func _do(slot: int, agent: int) -> void:
	if _minds.is_shared and agent != FwMinds.CAPTAIN:
		return
	match _recipients:
		"self":
			post.write(_message, _delay).to_agent(_own_flock, agent)
		"flock":
			post.write(_message, _delay).to_agent(_addressed_flock, FwLetter.NOBODY)
		"nearest":
			if _nearest.find(slot):
				post.write(_message, _delay).to_agent(_addressed_flock, _nearest.agent)
		"radius":
			var letter := post.write(_message, _delay)
			letter.to_all_within(_named_flock, _position[slot], _radius)
			letter.sender_flock = _own_flock
			letter.sender = agent
