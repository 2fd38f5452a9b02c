extends "driver.gd"
## Photographs scenes from straight above, with one pixel of the picture for each of the map.


func _drive() -> void:
	for dimension: String in ["3d", "2d"]:
		await _town(dimension)
		await _arrow(dimension)
		await _swapped(dimension)
	_puppets()
	_sprites()


func _town(dimension: String) -> void:
	var view := _view_of("town", dimension)
	var level := instantiate("town/generated/level_" + dimension)
	view.add_child(level)
	await photograph("town-" + dimension, view)
	var flocks := start("town/flocks_" + dimension, view)
	play(flocks, 0.5)
	var flock := flocks.get_child(0)
	var places := []
	for agent: int in flock.call("get_agent_count"):
		places.append(flock.call("get_agent_transform", agent).origin)
	tell("town agents in " + dimension, places)
	if dimension == "2d":
		var tiles := TileMapLayer.new()
		tiles.tile_set = TileSet.new()
		tell("town tiles", places.map(tiles.local_to_map))
		tiles.free()
	view.free()


func _arrow(dimension: String) -> void:
	var view := _view_of("arrow", dimension)
	var flocks := start("arrow/flocks_" + dimension, view)
	play(flocks, 0.2)
	var pose: Variant = flocks.get_child(0).call("get_agent_transform", 0)
	tell("arrow in " + dimension, pose.origin)
	tell("arrow's front in " + dimension, -pose.basis.z if pose is Transform3D else pose.x)
	await photograph("arrow-" + dimension, view)
	view.free()


func _swapped(dimension: String) -> void:
	var view := _view_of("swapped", dimension)
	var flocks := start("swapped/flocks_" + dimension, view)
	play(flocks, 0.2)
	tell("flocks after the swap in " + dimension, flocks.get_child_count())
	await photograph("swapped-" + dimension, view)
	view.free()


func _puppets() -> void:
	var puppet := Node3D.new()
	var player := AnimationPlayer.new()
	var clips := AnimationLibrary.new()
	for clip: String in ["stand", "shout"]:
		clips.add_animation(clip, Animation.new())
		clips.get_animation(clip).loop_mode = Animation.LOOP_LINEAR
	player.add_animation_library("", clips)
	puppet.add_child(player)
	player.owner = puppet
	var flocks := start("sentries/flocks_3d") as Flocks3D
	var flock := flocks.get_flock("Sentries")
	flock.agent_scene = _packed(puppet)
	flock.send("alarm", 1)
	play(flocks, 0.05)
	for agent: int in flock.get_child_count():
		var model := flock.get_child(agent) as Node3D
		var pose := flock.get_agent_transform(agent)
		tell("puppet's clip", (model.get_child(0) as AnimationPlayer).current_animation)
		tell("puppet's phase", (model.get_child(0) as AnimationPlayer).current_animation_position)
		tell("puppet is in place", model.global_position.is_equal_approx(pose.origin))
		tell("puppet faces ahead", model.global_basis.z.is_equal_approx(-pose.basis.z))
	flocks.free()


func _sprites() -> void:
	var sprite := AnimatedSprite2D.new()
	sprite.sprite_frames = SpriteFrames.new()
	sprite.sprite_frames.add_animation("fly")
	for frame: int in 4:
		sprite.sprite_frames.add_frame("fly", PlaceholderTexture2D.new())
	var flocks := start("doves/flocks_2d") as Flocks2D
	var doves := flocks.get_flock("Doves")
	doves.agent_scene = _packed(sprite)
	doves.upright = true
	doves.height_lift = 0.5
	play(flocks, 0.05)
	for agent: int in doves.get_agent_count():
		var shown := doves.get_child(agent) as AnimatedSprite2D
		var pose := doves.get_agent_transform(agent)
		tell("sprite's frame", "%s %d" % [shown.animation, shown.frame])
		tell("dove", [pose.origin, pose.x.x, doves.get_agent_height(agent)])
		tell("sprite", [shown.global_position, shown.transform.x, shown.transform.y])
	flocks.free()


static func _packed(root: Node) -> PackedScene:
	var scene := PackedScene.new()
	scene.pack(root)
	root.free()
	return scene


func _view_of(scene: String, dimension: String) -> SubViewport:
	var data := load("res://flockwright/%s/generated/data.tres" % scene)
	var bounds: Rect2 = data.get("_bounds")
	var pixels: float = data.get("_pixels_per_metre")
	var view := SubViewport.new()
	view.size = Vector2i(bounds.size * pixels)
	view.own_world_3d = true
	view.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(view)
	if dimension == "3d":
		var camera := Camera3D.new()
		camera.set_orthogonal(bounds.size.y, 1.0, 100.0)
		camera.position = Vector3(bounds.get_center().x, 50.0, bounds.get_center().y)
		camera.rotation.x = -PI / 2.0
		camera.environment = Environment.new()
		camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
		camera.environment.ambient_light_color = Color.WHITE
		view.add_child(camera)
	return view
