extends RefCounted
## A flock while it runs: its agents, and the passes that take them through a step.

const FwBatch := preload("agents/batch.gd")
const FwCellGrid := preload("neighbors/cell_grid.gd")
const FwContacts := preload("motion/contacts.gd")
const FwForaging := preload("spots/foraging.gd")
const FwKeepOut := preload("motion/keep_out.gd")
const FwLiveGroup := preload("groups/live_group.gd")
const FwLiveMachine := preload("machines/live_machine.gd")
const FwNearestNeighborhood := preload("neighbors/nearest_neighborhood.gd")
const FwNeighborhood := preload("neighbors/neighborhood.gd")
const FwOpenNeighborhood := preload("neighbors/open_neighborhood.gd")
const FwPilots := preload("steering/pilots.gd")
const FwPost := preload("machines/post.gd")
const FwProbe := preload("space/probe.gd")
const FwRangeNeighborhood := preload("neighbors/range_neighborhood.gd")
const FwRepresentedNeighborhood := preload("neighbors/represented_neighborhood.gd")
const FwRoute := preload("paths/route.gd")
const FwSpawner := preload("motion/spawner.gd")
const FwSpec := preload("scene/spec.gd")
const FwStage := preload("scene/stage.gd")
const FwSurroundings := preload("scene/surroundings.gd")
const FwTraits := preload("scene/traits.gd")
const FwZone := preload("scene/zone.gd")

var traits: FwTraits
## The agents after the last step, in no particular order.
var agents: FwBatch
## Null for a flock that has none.
var machine: FwLiveMachine
var groups: Array[FwLiveGroup] = []
## The place of each agent's state in the machine, by its number; 0 with no machine.
var state_of := PackedInt32Array()

var _around: FwSurroundings
var _machine_spec: FwSpec
## The flock as it is in each state.
var _states: Array[FwTraits] = []
var _grid: FwCellGrid
var _spawner: FwSpawner
var _neighborhood: FwNeighborhood
var _foragings: Array[FwForaging] = []
var _pilots: FwPilots
var _contacts: FwContacts
var _keep_out: FwKeepOut


## Spawns the agents. The machine is null for a flock that has none.
func _init(flock: FwSpec, machine_spec: FwSpec, stage: FwStage, most_agents: int) -> void:
	_machine_spec = machine_spec
	traits = FwTraits.new(flock, null, most_agents)
	if machine_spec:
		for state: FwSpec in machine_spec.children("states"):
			_states.append(FwTraits.new(flock, state, most_agents))
	else:
		_states.append(traits)
	for state: FwTraits in _states:
		traits.top_speed = maxf(traits.top_speed, state.max_speed)
	_around = FwSurroundings.new(stage, traits)
	agents = _around.batch
	state_of.resize(traits.count)
	state_of.fill(0)
	_grid = FwCellGrid.new(stage.world, traits)
	stage.grids[traits.id] = _grid
	if _states.any(func(state: FwTraits) -> bool: return state.has_a_route()):
		stage.travellers.append(traits.id)
	var zone: FwZone = stage.zones.get(traits.spawn_zone)
	_spawner = FwSpawner.new(traits, stage.solids, zone, false)
	if not _spawner.populate(agents):
		flock.refuse('flock "%s" has no room to spawn in' % traits.name)


## Starts what needs the other flocks.
func connect_to(routes: Array[FwSpec], post: FwPost) -> void:
	var stage := _around.stage
	for route: FwSpec in routes:
		var id := route.text("id")
		if _states.any(func(state: FwTraits) -> bool: return state.travels(id)):
			groups.append(FwLiveGroup.new(agents, traits, _states, FwRoute.new(route, traits), stage))
			_around.groups[id] = groups[-1]
	for zone: String in stage.patches:
		var foraging := FwForaging.new(agents, stage.patches[zone], traits, _states)
		if foraging.is_wanted():
			_foragings.append(foraging)
	_pilots = FwPilots.new(_states, _around)
	if _machine_spec:
		machine = FwLiveMachine.new(_machine_spec, _around, _pilots, post)
		state_of = machine.minds.state
	_neighborhood = _start_neighborhood()
	_contacts = FwContacts.new(agents, traits, _grid)
	var drive := _pilots.of_state[0].drive
	_keep_out = FwKeepOut.new(agents, traits, stage.solids, _spawner, drive, _contacts)
	_keep_out.gives_way = not groups.is_empty()


func sort_and_sense() -> void:
	_grid.rebuild(agents)
	_neighborhood.gather()


## Does what agents must do in turn: find their places in a group, and take spots.
func pick_goals() -> void:
	for group: FwLiveGroup in groups:
		group.advance(state_of)
	for foraging: FwForaging in _foragings:
		foraging.advance(state_of)


func advance() -> void:
	_pilots.steer(machine.minds if machine else null)
	_contacts.separate_bodies()
	_keep_out.move()


func _start_neighborhood() -> FwNeighborhood:
	var looks := machine != null and machine.perceptions.counts_neighbors
	var parts := false
	for state: FwTraits in _states:
		looks = looks or not state.active(["alignment", "cohesion"]).is_empty()
		parts = parts or not state.active(["separation"]).is_empty()
	if not (looks or parts):
		return FwOpenNeighborhood.new(agents, traits, _grid, null, false, false)
	var walls := FwProbe.new(_around.stage.solids) if traits.blocked_by_walls else null
	match traits.neighborhood:
		"nearest":
			return FwNearestNeighborhood.new(agents, traits, _grid, walls, looks, parts)
		"representatives":
			return FwRepresentedNeighborhood.new(agents, traits, _grid, null, looks, parts)
	if walls:
		return FwRangeNeighborhood.new(agents, traits, _grid, walls, looks, parts)
	return FwOpenNeighborhood.new(agents, traits, _grid, null, looks, parts)
