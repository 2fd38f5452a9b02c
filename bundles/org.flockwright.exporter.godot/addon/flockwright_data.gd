class_name FlockwrightData
extends Resource
## A scene as Flockwright exported it, for a [Flockwright3D] or a [Flockwright2D] to play.
##
## Each export replaces it, so change the scene in Flockwright and not here.

const FwRecording := preload("internal/play/recording.gd")

## The world on the ground, in metres, with Z as y.
@export_storage var _bounds := Rect2()
## The scale of the map that the level was imported from, or 16 if there was none.
@export_storage var _pixels_per_metre := 16.0
## How high agents may get, in metres; 0 if none flies.
@export_storage var _flight_height := 0.0
@export_storage var _scene := ""
@export_storage var _looks: Array[Resource] = []
@export_storage var _recording: FwRecording
@export_storage var _prefers_recording := false
