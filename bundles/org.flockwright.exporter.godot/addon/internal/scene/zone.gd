extends RefCounted
## A named area. For fliers it is the volume between two heights.

const FwRegion := preload("../space/region.gd")
const FwSpec := preload("spec.gd")

var id: String
var name: String
var bottom: float
var top: float
## Whether agents come down in it, so that their own points lie at its bottom.
var is_for_resting: bool
var region: FwRegion


func _init(spec: FwSpec) -> void:
	id = spec.text("id")
	name = spec.text("name")
	bottom = spec.number("bottom")
	top = spec.number("top")
	var kind := spec.choice("kind", ["spawn", "landing", "air", "food", "perch", "trigger"])
	is_for_resting = kind == "landing" or kind == "food" or kind == "perch"
	region = FwRegion.new(spec.child("shape"))
