extends RefCounted
## The messages that the agents of a flock hear in one step, each as a bit.

const FwCellGrid := preload("../neighbors/cell_grid.gd")
const FwLetter := preload("letter.gd")
const FwTraits := preload("../scene/traits.gd")
const FwVicinity := preload("../neighbors/vicinity.gd")

## What each agent heard, by its number, besides [member heard_by_all].
var heard := PackedInt64Array()
var heard_by_all := 0

var _flock_id: String
var _is_shared: bool
var _grid: FwCellGrid
var _messages := PackedStringArray()
var _vicinity: FwVicinity
var _radius := -1.0


func _init(flock: FwTraits, grid: FwCellGrid, is_shared: bool) -> void:
	_flock_id = flock.id
	_is_shared = is_shared
	_grid = grid
	heard.resize(flock.count)
	forget()


## Starts to listen for a message, and returns its bit.
func listen_for(message: String) -> int:
	if not _messages.has(message):
		_messages.append(message)
	return 1 << _messages.find(message)


## All flocks must have been sorted.
func receive(letter: FwLetter) -> void:
	var index := _messages.find(letter.message)
	if index < 0 or not (letter.flock.is_empty() or letter.flock == _flock_id):
		return
	if letter.radius >= 0.0:
		_receive_within(letter, 1 << index)
	elif letter.agent == FwLetter.NOBODY:
		heard_by_all |= 1 << index
	elif letter.agent < heard.size():
		_hear(letter.agent, 1 << index)


func forget() -> void:
	heard_by_all = 0
	heard.fill(0)


func _receive_within(letter: FwLetter, bit: int) -> void:
	if letter.radius != _radius:
		_radius = letter.radius
		_vicinity = FwVicinity.new(_grid, _radius)
	var deaf := letter.sender if letter.sender_flock == _flock_id else FwLetter.NOBODY
	var numbers := _grid.sorted.number
	_vicinity.search(letter.place)
	_vicinity.drop_repeats()
	for slot: int in _vicinity.slots:
		if numbers[slot] != deaf:
			_hear(numbers[slot], bit)


func _hear(agent: int, bit: int) -> void:
	if _is_shared:
		heard_by_all |= bit
	else:
		heard[agent] |= bit
