// Draws a default mesh: beats its wings, and shows either its flying or its walking shape.
shader_type spatial;

uniform vec3 color : source_color;
uniform float radius;
uniform bool folds;

void vertex() {
	VERTEX.y += 0.6 * radius * UV.y * sin(TAU * (3.0 * TIME + INSTANCE_CUSTOM.z));
	if (folds && abs(UV.x - INSTANCE_CUSTOM.y) > 0.5) {
		VERTEX = vec3(0.0);
	}
}

void fragment() {
	ALBEDO = color;
	ROUGHNESS = 0.9;
}
