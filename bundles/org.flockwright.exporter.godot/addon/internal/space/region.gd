extends RefCounted
## Answers whether a point lies in a shape, quickly also for outlines of thousands of corners.

const FwCapsules := preload("capsules.gd")
const FwSpec := preload("../scene/spec.gd")

const EDGES_PER_BAND := 4.0
const MOST_BANDS := 1024

var low := Vector2.INF
var high := -Vector2.INF
## Of a circle; 0 for other shapes.
var radius := 0.0
var is_polygon: bool

var _is_box := false
var _edges := FwCapsules.new()
var _bands: Array[PackedInt32Array] = []
var _bands_per_metre: float


func _init(shape: FwSpec) -> void:
	_edges.add_outline(shape, 0.0)
	is_polygon = shape.text("type") == "polygon"
	if shape.text("type") == "circle":
		radius = shape.number("radius")
	for edge: int in _edges.size():
		var pad := Vector2.ONE * _edges.radii[edge]
		low = low.min(_edges.starts[edge].min(_edges.ends[edge]) - pad)
		high = high.max(_edges.starts[edge].max(_edges.ends[edge]) + pad)
	_is_box = is_polygon and _edges.size() == 4 and _has_all_corners()
	_bands.resize(mini(MOST_BANDS, 1 + int(_edges.size() / EDGES_PER_BAND)))
	_bands_per_metre = _bands.size() / maxf(1e-6, high.y - low.y)
	for edge: int in _edges.size():
		var near := minf(_edges.starts[edge].y, _edges.ends[edge].y) - _edges.radii[edge]
		var far := maxf(_edges.starts[edge].y, _edges.ends[edge].y) + _edges.radii[edge]
		for band: int in range(_band_of(near), _band_of(far) + 1):
			_bands[band].append(edge)


## Whether a point is in the shape, seen from above.
func contains(point: Vector3) -> bool:
	var flat := Vector2(point.x, point.z)
	if flat.clamp(low, high) != flat:
		return false
	if _is_box:
		return flat.x < high.x and flat.y < high.y
	if is_polygon:
		return _is_enclosed(flat.x, flat.y)
	for edge: int in _bands[_band_of(flat.y)]:
		if _edges.gap(edge, flat) <= 0.0:
			return true
	return false


func _is_enclosed(x: float, z: float) -> bool:
	var starts := _edges.starts
	var ends := _edges.ends
	var inside := false
	for edge: int in _bands[_band_of(z)]:
		var start := starts[edge]
		var end := ends[edge]
		if (start.y > z) != (end.y > z):
			if x < start.x + (z - start.y) / (end.y - start.y) * (end.x - start.x):
				inside = not inside
	return inside


func _has_all_corners() -> bool:
	for edge: int in 4:
		if _edges.unit_x[edge] != 0.0 and _edges.unit_z[edge] != 0.0:
			return false
	var corners := _edges.starts
	return (
		corners.has(low)
		and corners.has(high)
		and corners.has(Vector2(low.x, high.y))
		and corners.has(Vector2(high.x, low.y))
	)


func _band_of(z: float) -> int:
	return clampi(int((z - low.y) * _bands_per_metre), 0, _bands.size() - 1)
