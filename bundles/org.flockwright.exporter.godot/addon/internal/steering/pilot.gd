extends "../agents/batch_pass.gd"
## Steers agents as one state has them do.

const FwDrive := preload("../motion/drive.gd")
const FwForceDrive := preload("../motion/force_drive.gd")
const FwHeadingDrive := preload("../motion/heading_drive.gd")
const FwMixer := preload("mixer.gd")
const FwSurroundings := preload("../scene/surroundings.gd")
const FwTraits := preload("../scene/traits.gd")

const GRAVITY := 9.81

var mixer: FwMixer
var drive: FwDrive

var _is_grounded: bool
var _sink_gain: float
var _fastest_sink: float
var _before: PackedVector3Array


func _init(state: FwTraits, around: FwSurroundings) -> void:
	super(around.batch)
	var time_step := around.world.time_step
	mixer = FwMixer.new(state, around)
	if state.accelerates:
		drive = FwForceDrive.new(around.batch, state, time_step)
	else:
		drive = FwHeadingDrive.new(around.batch, state, time_step)
	_is_grounded = state.grounded
	_sink_gain = GRAVITY * time_step
	_fastest_sink = maxf(_sink_gain, around.flock.max_speed / 2.0)
	_before = around.stage.grids[state.id].sorted.velocity


## Sets the heading and the velocity of some agents for this step.
func steer(slots: PackedInt32Array) -> void:
	if _is_grounded:
		_walk(slots)
	else:
		mixer.accumulate(slots)
		drive.steer(slots)


## Fliers that have to come down steer as walkers, and sink meanwhile.
func _walk(slots: PackedInt32Array) -> void:
	for slot: int in slots:
		_velocity[slot].y = 0.0
	mixer.accumulate(slots)
	for slot: int in slots:
		_force[slot].y = 0.0
	drive.steer(slots)
	for slot: int in slots:
		var rise := _before[slot].y
		_heading[slot] = drive.levelled(_heading[slot], 1.0)
		_velocity[slot].y = maxf(minf(rise, -_fastest_sink), rise - _sink_gain)
