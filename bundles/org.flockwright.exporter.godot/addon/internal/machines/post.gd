extends RefCounted
## Carries messages between agents, flocks and the game. One that arrives is heard for one step.

const FwLetter := preload("letter.gd")
const FwWorld := preload("../scene/world.gd")

const MOST_LETTERS := 1 << 20
const TIME_SLACK := 1e-5

var _world: FwWorld
var _waiting: Array[FwLetter] = []
var _next_due := INF


func _init(world: FwWorld) -> void:
	_world = world


## Starts a letter, which the caller addresses. With no delay it arrives in the next step.
func write(message: String, delay: float) -> FwLetter:
	var letter := FwLetter.new(message, _world.time + delay)
	if _waiting.size() < MOST_LETTERS:
		_waiting.append(letter)
		_next_due = minf(_next_due, letter.due)
	return letter


func take_due() -> Array[FwLetter]:
	var due: Array[FwLetter] = []
	if _next_due <= _world.time + TIME_SLACK:
		var later: Array[FwLetter] = []
		_next_due = INF
		for letter: FwLetter in _waiting:
			if letter.due <= _world.time + TIME_SLACK:
				due.append(letter)
			else:
				later.append(letter)
				_next_due = minf(_next_due, letter.due)
		_waiting = later
	return due
