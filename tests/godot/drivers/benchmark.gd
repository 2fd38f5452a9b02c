extends "driver.gd"
## Finds how many agents of each example fill a 60 Hz frame: one step, and placing the instances.

const FRAME_MILLISECONDS := 1000.0 / 60.0
const WARM_UP_SECONDS := 3.0
const FRAMES := 30
const RUNS := 5
const GUESSES := 5
## The agents are counted to within this share of a frame.
const NEAR_ENOUGH := 0.94
## The huge examples start from 1,000 agents.
const FIRST_FACTORS: Dictionary[String, float] = {"swarm": 0.01, "starlings": 0.05}


func _drive() -> void:
	get_tree().unload_current_scene()
	print("| Example | Its agents | Their frame, ms | Agents in a frame | That frame, ms |")
	print("|---|---|---|---|---|")
	for example: String in ["doves", "boids", "currents", "march", "swarm", "starlings"]:
		_search(example)
	var baked := start("swarm/flocks_3d", self, "Baked") as Flocks3D
	print("| swarm, baked | %d | %.1f | | |" % [_agents_in(baked), _milliseconds(baked, 4)])


func _search(example: String) -> void:
	var factor := FIRST_FACTORS.get(example, 1.0) as float
	var own := _measure(example, factor)
	var last := own
	var best := own if own.y <= FRAME_MILLISECONDS else Vector2.ZERO
	for guess: int in GUESSES:
		if best.y >= NEAR_ENOUGH * FRAME_MILLISECONDS:
			break
		# The time grows faster than the count, since a crowd gets denser.
		factor *= pow(0.98 * FRAME_MILLISECONDS / last.y, 0.75)
		last = _measure(example, factor)
		if last.y <= FRAME_MILLISECONDS and last.x > best.x:
			best = last
	print("| %s | %d | %.1f | %d | %.1f |" % [example, own.x, own.y, best.x, best.y])


## Returns the number of agents and the time of a frame, with the flocks' counts multiplied.
## The starlings keep their few scouts and their falcon.
func _measure(example: String, factor: float) -> Vector2:
	var flocks := instantiate(example + "/flocks_3d") as Flocks3D
	var scene: Dictionary = JSON.parse_string(flocks.data._scene)
	for flock: Dictionary in scene.flocks:
		if example != "starlings" or flock.id == example:
			flock.count = roundi(flock.count * factor)
	if example == "swarm":
		# Its world shrinks with it, or nobody would have a neighbour.
		scene.world.bounds.maxX *= sqrt(factor)
		scene.world.bounds.maxZ *= sqrt(factor)
	flocks.data = flocks.data.duplicate()
	flocks.data._scene = JSON.stringify(scene, "", false, true)
	flocks.mode = "Live"
	flocks.agent_limit = 0
	add_child(flocks)
	play(flocks, WARM_UP_SECONDS)
	var measured := Vector2(_agents_in(flocks), _milliseconds(flocks, FRAMES))
	flocks.free()
	return measured


## The mean of a frame, in the best of some runs.
static func _milliseconds(flocks: Flocks3D, frames: int) -> float:
	var best := INF
	for run: int in RUNS:
		var begun := Time.get_ticks_usec()
		play(flocks, frames * STEP)
		best = minf(best, (Time.get_ticks_usec() - begun) / 1000.0 / frames)
	return best


static func _agents_in(flocks: Flocks3D) -> int:
	var agents := 0
	for flock: Flock3D in flocks.get_children():
		agents += flock.get_agent_count()
	return agents
