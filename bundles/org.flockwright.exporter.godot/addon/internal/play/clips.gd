extends RefCounted
## Plays the clip of a state on whatever in an agent's scene has an animation of that name.


## One that loops starts at a phase from 0 to 1, or a whole flock would beat its wings in time.
static func play(node: Node, clip: String, phase: float) -> void:
	if node is AnimationPlayer:
		_animate(node as AnimationPlayer, clip, phase)
	elif node is AnimatedSprite2D or node is AnimatedSprite3D:
		_flip_through(node, clip, phase)
	for child: Node in node.get_children():
		play(child, clip, phase)


static func _animate(player: AnimationPlayer, clip: String, phase: float) -> void:
	if player.has_animation(clip) and player.current_animation != clip:
		player.play(clip)
		var animation := player.get_animation(clip)
		if animation.loop_mode != Animation.LOOP_NONE:
			player.seek(phase * animation.length)


## The two kinds of sprite have the same members, but no common class.
static func _flip_through(sprite: Node, clip: String, phase: float) -> void:
	var frames: SpriteFrames = sprite.get("sprite_frames")
	if frames and frames.has_animation(clip):
		sprite.call("play", clip)
		if frames.get_animation_loop(clip):
			sprite.set("frame", int(phase * frames.get_frame_count(clip)))
