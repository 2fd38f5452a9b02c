extends RefCounted
## One object of the compiled scene, read by type.
##
## Reading never stops a script. What is missing or unknown goes into [member faults], which all
## parts of a scene share, and a scene with faults is not played.

const FwSpec := preload("spec.gd")

var faults: PackedStringArray

var _place: String
var _members: Dictionary


func _init(members: Dictionary, place: String, shared_faults: PackedStringArray) -> void:
	_members = members
	_place = place
	faults = shared_faults


static func parse(json: String, place: String, shared_faults: PackedStringArray) -> FwSpec:
	var parser := JSON.new()
	var members := {}
	if parser.parse(json) == OK and parser.data is Dictionary:
		members = parser.data
	else:
		shared_faults.append("%s: it is damaged; export it again" % place)
	return FwSpec.new(members, place, shared_faults)


## Rounds to 32 bits, in which the editor computes.
static func single(value: float) -> float:
	return Vector2(value, 0.0).x


func refuse(complaint: String) -> void:
	faults.append("%s: %s" % [_place, complaint])


func has(key: String) -> bool:
	return _members.has(key)


func text(key: String) -> String:
	return _member(key, "")


func text_or_empty(key: String) -> String:
	return text(key) if has(key) else ""


func texts(key: String) -> PackedStringArray:
	var items: Array = _member(key, [])
	return PackedStringArray(items)


func truth(key: String) -> bool:
	return _member(key, false)


func exact(key: String) -> float:
	return _member(key, 0.0)


func number(key: String) -> float:
	return single(exact(key))


func whole(key: String) -> int:
	return int(exact(key))


func numbers(key: String) -> PackedFloat32Array:
	var items: Array = _member(key, [])
	return PackedFloat32Array(items)


func wholes(key: String) -> PackedInt32Array:
	var items: Array = _member(key, [])
	return PackedInt32Array(items)


## Points on the ground, with the world's Z as y.
func points(key: String) -> PackedVector2Array:
	return _pairs(numbers(key))


func rings(key: String) -> Array[PackedVector2Array]:
	var items: Array = _member(key, [])
	var found: Array[PackedVector2Array] = []
	for ring: Array in items:
		found.append(_pairs(PackedFloat32Array(ring)))
	return found


## The text of a member that must be one of the options.
func choice(key: String, options: PackedStringArray) -> String:
	var chosen := text(key)
	if not options.has(chosen):
		refuse('unknown %s "%s"' % [key, chosen])
	return chosen


func child(key: String) -> FwSpec:
	var members: Dictionary = _member(key, {})
	return FwSpec.new(members, "%s.%s" % [_place, key], faults)


func children(key: String) -> Array[FwSpec]:
	var items: Array = _member(key, [])
	var found: Array[FwSpec] = []
	for members: Dictionary in items:
		found.append(FwSpec.new(members, "%s.%s[%d]" % [_place, key, found.size()], faults))
	return found


## A text that is the same for objects with the same content.
func fingerprint() -> String:
	return JSON.stringify(_members)


func _member(key: String, stand_in: Variant) -> Variant:
	if typeof(_members.get(key)) == typeof(stand_in):
		return _members[key]
	refuse('"%s" is missing or is no %s' % [key, type_string(typeof(stand_in))])
	return stand_in


static func _pairs(coordinates: PackedFloat32Array) -> PackedVector2Array:
	var found := PackedVector2Array()
	for at: int in range(0, coordinates.size() - 1, 2):
		found.append(Vector2(coordinates[at], coordinates[at + 1]))
	return found
