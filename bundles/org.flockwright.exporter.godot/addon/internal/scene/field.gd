extends RefCounted
## A grid of flow velocities at the centres of cubic cells.

const FwSpec := preload("spec.gd")

var _origin: Vector3
var _cell_size: float
var _last: Vector3
var _columns: int
var _layer_size: int
var _vectors := PackedVector3Array()


func _init(spec: FwSpec) -> void:
	_origin = Vector3(spec.number("minX"), 0.0, spec.number("minZ"))
	_cell_size = spec.number("cellSize")
	_columns = spec.whole("columns")
	_layer_size = _columns * spec.whole("rows")
	_last = Vector3(_columns, spec.whole("layers"), spec.whole("rows")) - Vector3.ONE
	var numbers := spec.numbers("vectors")
	if numbers.size() != 3 * _layer_size * spec.whole("layers"):
		spec.refuse("vectors must hold three numbers for each cell")
		return
	for at: int in range(0, numbers.size(), 3):
		_vectors.append(Vector3(numbers[at], numbers[at + 1], numbers[at + 2]))
	# A sample in the last row reads one row more, with a weight of 0.
	for spare: int in _columns + 1:
		_vectors.append(Vector3.ZERO)


## The flow at a point, blended from the cells round it.
func sample(point: Vector3) -> Vector3:
	var place := ((point - _origin) / _cell_size - Vector3(0.5, 0.5, 0.5)).clamp(Vector3.ZERO, _last)
	var cell := Vector3i(place)
	var share := place - Vector3(cell)
	var at := cell.y * _layer_size + cell.z * _columns + cell.x
	var flow := _in_layer(at, share)
	return flow.lerp(_in_layer(at + _layer_size, share), share.y) if share.y > 0.0 else flow


func _in_layer(at: int, share: Vector3) -> Vector3:
	var far := at + _columns
	return _vectors[at].lerp(_vectors[at + 1], share.x).lerp(
		_vectors[far].lerp(_vectors[far + 1], share.x), share.z
	)
