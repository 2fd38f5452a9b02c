extends RefCounted
## Turns terms into formulas: callables that take an agent's slot and return a finite number.
##
## It does the arithmetic and the logic, in which a truth is 1 or 0, and leaves the rest to the
## perceptions.

const FwPerceptions := preload("perceptions.gd")
const FwSpec := preload("../scene/spec.gd")

const LARGEST := 3.4028234663852886e38
const OF_ONE: PackedStringArray = ["negate", "abs", "not"]
const ARITHMETIC: PackedStringArray = ["add", "subtract", "multiply", "divide", "min", "max"]
const COMPARISONS: PackedStringArray = ["less", "at_most", "more", "at_least", "equal", "unequal"]

var _perceptions: FwPerceptions
## Each mean over the flock comes after the means within it.
var _mean_names := PackedStringArray()
var _mean_operands: Array[Callable] = []
var _means := PackedFloat32Array()


func _init(perceptions: FwPerceptions) -> void:
	_perceptions = perceptions


## The formula of a member that may be missing. A missing one is not valid, and always holds.
func optional(owner: FwSpec, key: String) -> Callable:
	return of(owner.child(key)) if owner.has(key) else Callable()


func of(term: FwSpec) -> Callable:
	var operator := term.text("operator")
	var operands: Array[Callable] = []
	for operand: FwSpec in term.children("operands"):
		operands.append(of(operand))
	if operator == "constant":
		var number := term.number("number")
		return func(_slot: int) -> float: return number
	if operator == "mean":
		return _mean(term.fingerprint(), operands[0])
	if OF_ONE.has(operator):
		return _of_one(operator, operands[0])
	if ARITHMETIC.has(operator):
		return _arithmetic(operator, operands[0], operands[1])
	if COMPARISONS.has(operator):
		return _comparison(operator, operands[0], operands[1])
	if operator == "and" or operator == "or":
		return _logic(operator, operands[0], operands[1])
	return _perceptions.of(term)


## Means are taken before anyone decides, so that all read the same.
func take_means(count: int) -> void:
	for index: int in _mean_operands.size():
		var operand := _mean_operands[index]
		var sum := 0.0
		for slot: int in count:
			var value: float = operand.call(slot)
			sum += value
		_means[index] = sum / count


func _mean(name: String, operand: Callable) -> Callable:
	if not _mean_names.has(name):
		_mean_names.append(name)
		_mean_operands.append(operand)
		_means.append(0.0)
	# A lambda that read a member would keep this object alive for ever.
	var means := _means
	var index := _mean_names.find(name)
	return func(_slot: int) -> float: return means[index]


static func _of_one(operator: String, operand: Callable) -> Callable:
	if operator == "not":
		return func(slot: int) -> float: return 0.0 if operand.call(slot) else 1.0
	var negates := operator == "negate"
	return func(slot: int) -> float:
		var value: float = operand.call(slot)
		return -value if negates else absf(value)


static func _arithmetic(operator: String, left: Callable, right: Callable) -> Callable:
	var operations: Dictionary[String, Callable] = {
		"add": func(a: float, b: float) -> float: return a + b,
		"subtract": func(a: float, b: float) -> float: return a - b,
		"multiply": func(a: float, b: float) -> float: return a * b,
		"divide": func(a: float, b: float) -> float: return 0.0 if b == 0.0 else a / b,
		"min": func(a: float, b: float) -> float: return minf(a, b),
		"max": func(a: float, b: float) -> float: return maxf(a, b),
	}
	var operation := operations[operator]
	return func(slot: int) -> float:
		var value: float = operation.call(left.call(slot), right.call(slot))
		# With no infinity to start from, no later step can give NaN.
		return FwSpec.single(clampf(value, -LARGEST, LARGEST))


static func _comparison(operator: String, left: Callable, right: Callable) -> Callable:
	var if_less := float(operator in ["less", "at_most", "unequal"])
	var if_equal := float(operator in ["at_most", "at_least", "equal"])
	var if_more := float(operator in ["more", "at_least", "unequal"])
	return func(slot: int) -> float:
		var a: float = left.call(slot)
		var b: float = right.call(slot)
		return if_less if a < b else if_more if a > b else if_equal


static func _logic(operator: String, left: Callable, right: Callable) -> Callable:
	if operator == "and":
		return func(slot: int) -> float: return 1.0 if left.call(slot) and right.call(slot) else 0.0
	return func(slot: int) -> float: return 1.0 if left.call(slot) or right.call(slot) else 0.0
