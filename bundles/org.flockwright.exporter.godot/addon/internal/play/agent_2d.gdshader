// Draws a default shape: beats its wings, and shows either its flying or its walking shape.
shader_type canvas_item;

uniform bool folds;

void vertex() {
	VERTEX.y *= 1.0 - 0.15 * UV.y * (1.0 + sin(TAU * (3.0 * TIME + INSTANCE_CUSTOM.z)));
	if (folds && abs(UV.x - INSTANCE_CUSTOM.y) > 0.5) {
		VERTEX = vec2(0.0);
	}
}
