extends RefCounted
## The box that agents live in, and their clock. Units are metres and seconds.

const FwDice := preload("dice.gd")
const FwSpec := preload("spec.gd")

var low: Vector2
var high: Vector2
var size: Vector2
var height: float
var contains: bool
var wraps: bool
var respawns: bool
var dice_seed: int
var time_step: float

var steps := 0
var time := 0.0


func _init(spec: FwSpec) -> void:
	var bounds := spec.child("bounds")
	low = Vector2(bounds.number("minX"), bounds.number("minZ"))
	high = Vector2(bounds.number("maxX"), bounds.number("maxZ"))
	size = high - low
	height = spec.number("height")
	var edges := spec.choice("edges", ["contain", "wrap", "respawn"])
	contains = edges == "contain"
	wraps = edges == "wrap"
	respawns = edges == "respawn"
	dice_seed = spec.text("seed").to_int()
	time_step = spec.exact("timeStep")
	if size.x <= 0.0 or size.y <= 0.0 or height <= 0.0 or time_step <= 0.0:
		spec.refuse("the size and the time step must be above 0")
	elif absf(roundf(1.0 / time_step) * time_step - 1.0) < 1e-12:
		# Godot's JSON reader can miss the last bit of a number such as 1/60.
		time_step = 1.0 / roundf(1.0 / time_step)


## The gap between a 32-bit number and the next.
static func ulp(value: float) -> float:
	var exponent := (PackedFloat32Array([value]).to_byte_array().decode_u32(0) >> 23) & 0xFF
	return pow(2.0, maxi(1, exponent) - 150)


func tick() -> void:
	steps += 1
	time = steps * time_step


func dice(owner_id: String, purpose: String) -> FwDice:
	return FwDice.new(dice_seed, owner_id + "/" + purpose)


func holds(point: Vector3) -> bool:
	return point.x >= low.x and point.x <= high.x and point.z >= low.y and point.z <= high.y


## An offset, taken the shorter way round a wrapping world.
func shorter_way(offset: Vector3) -> Vector3:
	return offset - Vector3(size.x * _laps(offset.x / size.x), 0.0, size.y * _laps(offset.z / size.y))


static func _laps(share: float) -> float:
	return 0.0 if absf(share) <= 0.5 else roundf(share)
