extends Resource
## The default shape of a flock's agents: triangles in metres, facing +Z, clockwise from outside.

@export_storage var flock := ""
@export_storage var shape := PackedVector3Array()
## For birds: the shape with folded wings, and the names of the states on the ground.
@export_storage var walking_shape := PackedVector3Array()
@export_storage var walking_states := PackedStringArray()
