extends RefCounted
## A state while it runs: its ways out in order of priority, its actions and its rates.

const FwAssignment := preload("assignment.gd")
const FwDeed := preload("deed.gd")
const FwDispatch := preload("dispatch.gd")
const FwFormulas := preload("formulas.gd")
const FwMailbox := preload("mailbox.gd")
const FwMinds := preload("minds.gd")
const FwPost := preload("post.gd")
const FwRate := preload("rate.gd")
const FwSpec := preload("../scene/spec.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTransition := preload("transition.gd")

var ways: Array[FwTransition] = []
var on_enter: Array[FwDeed] = []
var each_step: Array[FwDeed] = []
var on_exit: Array[FwDeed] = []
## The say that it gains in a step while it takes over.
var blend_gain: float


func _init(
	spec: FwSpec,
	formulas: FwFormulas,
	minds: FwMinds,
	mailbox: FwMailbox,
	post: FwPost,
	around: FwSurroundings
) -> void:
	var time_step := FwSpec.single(around.world.time_step)
	blend_gain = FwSpec.single(time_step / maxf(time_step, spec.number("blendTime")))
	for way: FwSpec in spec.children("transitions"):
		ways.append(FwTransition.new(way, ways.size(), formulas, minds, mailbox, around))
	for action: FwSpec in spec.children("actions"):
		var moment := action.choice("moment", ["enter", "execute", "exit"])
		var deeds := on_enter if moment == "enter" else on_exit if moment == "exit" else each_step
		match action.choice("type", ["assign", "send"]):
			"assign":
				deeds.append(FwAssignment.new(action, formulas, minds, around))
			"send":
				var dispatch := FwDispatch.new(action, formulas, minds, around)
				dispatch.post = post
				deeds.append(dispatch)
	for rate: FwSpec in spec.children("rates"):
		each_step.append(FwRate.new(rate, formulas, minds, around))
