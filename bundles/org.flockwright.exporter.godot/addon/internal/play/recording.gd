extends Resource
## The bytes of a baked run.

@export_storage var bytes := PackedByteArray()
