extends RefCounted
## Counter-based random numbers: each is a pure function of seed, name, agent and counter.

# The constants of SplitMix64, as signed numbers.
const GOLDEN_RATIO := -7046029254386353131
const FIRST_FACTOR := -4658895280553007687
const SECOND_FACTOR := -7723592293110705685
const ALL_BUT_SIGN := 0x7FFFFFFFFFFFFFFF

var _key: int


func _init(dice_seed: int, name: String) -> void:
	_key = mix(dice_seed)
	var units := name.to_utf16_buffer()
	for at: int in range(0, units.size(), 2):
		_key = mix(_key + units.decode_u16(at))


static func mix(value: int) -> int:
	var bits := value + GOLDEN_RATIO
	bits = (bits ^ shifted(bits, 30)) * FIRST_FACTOR
	bits = (bits ^ shifted(bits, 27)) * SECOND_FACTOR
	return bits ^ shifted(bits, 31)


## An unsigned shift to the right. Debug builds of Godot may refuse to shift a negative number.
static func shifted(bits: int, places: int) -> int:
	return bits >> places if bits >= 0 else ((bits & ALL_BUT_SIGN) >> places) | (1 << (63 - places))


## A number from 0 to below 1.
func unit(agent: int, counter: int) -> float:
	return shifted(mix(mix(_key + agent) + counter), 40) / 16777216.0


## A number from -1 to below 1.
func signed(agent: int, counter: int) -> float:
	return 2.0 * unit(agent, counter) - 1.0
