package org.flockwright.runtime.internal.machines;

import java.util.List;
import org.flockwright.runtime.internal.LiveMarker;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.neighbors.Vicinity;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Region;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.internal.steering.Mixer;
import org.flockwright.runtime.internal.steering.Sighting;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Term;
import org.flockwright.runtime.scene.Zone;

/**
 * Starts the formulas that ask about an agent and its world.
 *
 * @param inStates the flock as it is in each state
 */
record Perceptions(Flock flock, List<Flock> inStates, Surroundings surroundings, Minds minds, Means means) {
    private static final float OUT_OF_SIGHT = 1e9f;

    /** How far above the floor still counts as on it, in body radii. */
    private static final float TOUCHDOWN = 0.25f;

    Formula start(Term term) {
        String id = term.ids().isEmpty() ? "" : term.ids().get(0);
        return switch (term.operator()) {
            case VARIABLE -> variable(minds.machine.indexOfVariable(id));
            case TIME -> (batch, i) -> (float) (batch.time - minds.enteredAt[batch.number[i]]);
            case SPEED -> (batch, i) -> batch.velocity.length(i);
            case HEIGHT -> this::underside;
            case NEIGHBORS -> (batch, i) -> batch.neighbors[i];
            case DISTANCE -> distance(Sighting.of(id, flock, surroundings));
            case NEARBY -> nearby(id, term.operands().get(0).number());
            case FREE_SPOTS -> freeSpots(surroundings.patches().get(id));
            case INSIDE -> inside(surroundings.scene().zone(id).orElseThrow());
            case MARKER_INSIDE ->
                markerInside(
                        surroundings.markers().get(id),
                        surroundings.scene().zone(term.ids().get(1)).orElseThrow());
            case IN_STATE -> inState(minds.machine.indexOfState(id));
            case AT_TARGET -> atTarget();
            case AT_SPOT -> atSpot();
            case ON_GROUND -> onGround();
            case MEAN -> means.formulaOf(term);
            default -> throw new IllegalArgumentException(term.operator() + " asks about nothing");
        };
    }

    private Formula variable(int index) {
        return (batch, i) -> minds.value(batch.number[i], index);
    }

    private Formula inState(int state) {
        return (batch, i) -> Formula.truth(minds.state[batch.number[i]] == state);
    }

    private float underside(Batch batch, int i) {
        return Math.max(0, batch.position.y[i] - flock.radius());
    }

    private static Formula distance(Sighting target) {
        return (batch, i) -> target.find(batch, i) ? target.distance() : OUT_OF_SIGHT;
    }

    private Formula nearby(String flockId, float radius) {
        Vicinity vicinity = new Vicinity(surroundings.grids().get(flockId));
        int itself = flockId.equals(flock.id()) ? 1 : 0;
        return (batch, i) -> Math.max(
                0, vicinity.count(batch.position.x[i], batch.position.y[i], batch.position.z[i], radius) - itself);
    }

    private static Formula freeSpots(SpotPatch patch) {
        return (batch, i) -> patch == null ? 0 : patch.freeCount();
    }

    private Formula inside(Zone zone) {
        Region region = new Region(zone.shape());
        return (batch, i) -> {
            float y = batch.position.y[i];
            boolean atItsHeight = !flock.spatial()
                    || y >= zone.bottom() - flock.radius()
                            && underside(batch, i) <= zone.top() + TOUCHDOWN * flock.radius();
            return Formula.truth(atItsHeight && region.contains(batch.position.x[i], batch.position.z[i]));
        };
    }

    private static Formula markerInside(LiveMarker marker, Zone zone) {
        Region region = new Region(zone.shape());
        return (batch, i) -> Formula.truth(region.contains(marker.position.x[0], marker.position.z[0]));
    }

    private Formula atTarget() {
        Mixer[] mixers = inStates.stream()
                .map(inState -> new Mixer(inState, surroundings))
                .toArray(Mixer[]::new);
        return (batch, i) -> Formula.truth(mixers[minds.state[batch.number[i]]].hasArrived(batch, i));
    }

    private Formula atSpot() {
        SpotPatch[] patches = surroundings.patches().values().toArray(SpotPatch[]::new);
        return (batch, i) -> {
            for (SpotPatch patch : patches) {
                int spot = patch.heldBy(flock, batch.number[i]);
                if (spot != SpotPatch.NONE && patch.isWithinReach(spot, flock, batch, i)) {
                    return 1;
                }
            }
            return 0;
        };
    }

    private Formula onGround() {
        Probe probe = new Probe(surroundings.solids());
        return (batch, i) -> Formula.truth(underside(batch, i) - TOUCHDOWN * flock.radius()
                <= probe.floorUnder(batch.position.x[i], batch.position.z[i], flock.radius()));
    }
}
