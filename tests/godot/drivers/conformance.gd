extends "driver.gd"
## Plays the cases of res://cases.json, and prints what the suite's judge reads.

const FwControls := preload("res://addons/flockwright/internal/play/controls.gd")
const FwLiveFlock := preload("res://addons/flockwright/internal/live_flock.gd")
const FwLiveGroup := preload("res://addons/flockwright/internal/groups/live_group.gd")
const FwSimulation := preload("res://addons/flockwright/internal/simulation.gd")
const FwSpec := preload("res://addons/flockwright/internal/scene/spec.gd")

const COLUMNS := 11


func _drive() -> void:
	var suite := FwSpec.parse(FileAccess.get_file_as_string("res://cases.json"), "suite", [])
	var cases := suite.children("cases")
	for index: int in cases.size():
		print("\n".join(_play(cases[index], index)))


func _play(case: FwSpec, index: int) -> PackedStringArray:
	var simulation := FwSimulation.new(case.text("scene"), 0)
	if not simulation.faults.is_empty():
		push_error("%s: %s" % [case.text("name"), simulation.faults[0]])
		return []
	var controls := FwControls.new(simulation, simulation.markers)
	var cues := case.children("cues")
	var samples := case.texts("samples") if case.has("samples") else PackedStringArray()
	var lines := PackedStringArray(["sample %d 0 %s" % [index, _sample(simulation)]])
	for step: int in range(1, case.whole("steps") + 1):
		for cue: FwSpec in cues:
			if cue.whole("step") == step:
				_apply(cue, controls, simulation)
		if not samples.is_empty():
			_overwrite(simulation, Marshalls.base64_to_raw(samples[step - 1]).to_float32_array())
		simulation.step()
		for flock: int in simulation.flocks.size():
			if simulation.flocks[flock].machine:
				for change: Vector3i in simulation.flocks[flock].machine.changes:
					lines.append("change %d %d %d %d %d" % [index, step, flock, change.x, change.z])
		if step % case.whole("every") == 0:
			lines.append("sample %d %d %s" % [index, step, _sample(simulation)])
	return lines


func _apply(cue: FwSpec, controls: FwControls, simulation: FwSimulation) -> void:
	var subject := cue.text("subject")
	var numbers := cue.numbers("numbers")
	var flock := -1
	for index: int in simulation.casts.size():
		if cue.text("flock") in [simulation.casts[index].name, simulation.casts[index].id]:
			flock = index
	match cue.text("call"):
		"moveMarker":
			controls.move_marker(subject, _vector(numbers, 0))
		"sendToFlock":
			controls.send(flock, FwControls.ALL, subject, numbers[0])
		"sendToAgent":
			controls.send(flock, int(numbers[1]), subject, numbers[0])
		"sendWithin":
			controls.send_within(subject, _vector(numbers, 1), numbers[4], numbers[0])
		"force":
			controls.force(flock, FwControls.ALL, subject)
		"forceAgent":
			controls.force(flock, int(numbers[0]), subject)
		"setVariable":
			controls.set_variable(flock, int(numbers[0]), subject, numbers[1])
		_:
			push_error("unknown cue " + cue.text("call"))


func _overwrite(simulation: FwSimulation, values: PackedFloat32Array) -> void:
	var first := 0
	for flock: FwLiveFlock in simulation.flocks:
		var agents := flock.agents
		var width := COLUMNS + (flock.machine.minds.values.size() if flock.machine else 0)
		for slot: int in agents.number.size():
			var at := first + agents.number[slot] * width
			agents.position[slot] = _vector(values, at)
			agents.velocity[slot] = _vector(values, at + 3)
			agents.heading[slot] = _vector(values, at + 6)
		first += agents.number.size() * width


func _sample(simulation: FwSimulation) -> String:
	var bytes := PackedByteArray()
	for flock: FwLiveFlock in simulation.flocks:
		var agents := flock.agents
		for agent: int in agents.number.size():
			var slot := agents.number.find(agent)
			var motion := [agents.position[slot], agents.velocity[slot], agents.heading[slot]]
			var rest := PackedFloat32Array([flock.state_of[agent] if flock.machine else -1, 0.0])
			for group: FwLiveGroup in flock.groups:
				rest[1] = maxf(rest[1], float(group.has_arrived(agent)))
			if flock.machine:
				for values: PackedFloat32Array in flock.machine.minds.values:
					rest.append(values[agent])
			bytes.append_array(PackedVector3Array(motion).to_byte_array() + rest.to_byte_array())
	return Marshalls.raw_to_base64(bytes) if not bytes.is_empty() else ""


static func _vector(values: PackedFloat32Array, at: int) -> Vector3:
	return Vector3(values[at], values[at + 1], values[at + 2])
