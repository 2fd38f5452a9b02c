extends "../agents/batch_pass.gd"
## Gathers the counts and sums about an agent's flockmates that all of its behaviours need.
##
## A flockmate at offset o and distance d is in view if a|a| >= c|c| d², where a is o along the
## heading and c the view cosine. It pushes by -o (1/d² - 1/s²) within the separation range s.

const FwSpec := preload("../scene/spec.gd")
const FwTraits := preload("../scene/traits.gd")

var _batch: FwBatch
var _reach: float
var _perception_squared: float
var _separation_squared: float
var _inverse_separation_squared: float
var _touch_squared: float
var _sees_all_round: bool
var _view_factor: float
## Added to d², so that a flockmate on the same spot pushes by 0 and not by NaN.
var _softening: float


## A sense that nothing reads is switched off, which shortens the search.
func _init(batch: FwBatch, flock: FwTraits, time_step: float, looks: bool, parts: bool) -> void:
	super(batch)
	_batch = batch
	var perception := flock.perception_range if looks else 0.0
	var separation := flock.separation_range if parts else 0.0
	var touch := flock.touch_range(time_step)
	_reach = maxf(touch, maxf(perception, separation))
	_perception_squared = FwSpec.single(perception * perception)
	_separation_squared = FwSpec.single(separation * separation)
	_inverse_separation_squared = 1.0 / (flock.separation_range * flock.separation_range)
	_touch_squared = FwSpec.single(touch * touch)
	_sees_all_round = flock.view_angle >= 360.0
	var cosine := -2.0 if _sees_all_round else cos(deg_to_rad(flock.view_angle / 2.0))
	_view_factor = cosine * absf(cosine)
	_softening = _separation_squared * 1e-6


## Fills the batch's counts and sums. The flock must have been sorted.
func gather() -> void:
	_batch.forget_neighbors()
