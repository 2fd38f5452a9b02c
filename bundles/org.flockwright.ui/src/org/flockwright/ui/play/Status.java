package org.flockwright.ui.play;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flockwright.compiler.Blueprint;
import org.flockwright.render.GroundImage;
import org.flockwright.render.Point3;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.Reading;
import org.flockwright.runtime.scene.Machine;

/**
 * What a {@link Player} last published.
 *
 * @param moment empty until a scene has been loaded
 * @param speed simulated seconds for each real one, as asked for
 * @param stepMillis the recent cost of a step
 * @param failure why the simulation stopped, if it did
 */
public record Status(
        Optional<Moment> moment, boolean playing, double speed, double stepMillis, Optional<String> failure) {
    /**
     * The run at one step.
     *
     * @param blueprint of the scene that was in effect then
     * @param minds by the id of the flock
     */
    public record Moment(
            Frame frame,
            Blueprint blueprint,
            Timeline.Span span,
            Optional<Watched> watched,
            Optional<GroundImage> heatMap,
            List<Sample> samples,
            Map<String, Mind> minds) {}

    /**
     * The state machine of one flock, as one of its agents sees it.
     *
     * @param lastSteps for the id of a transition or a state, when any agent last took or entered it
     */
    public record Mind(FlockFrame flock, int agent, Reading reading, Map<String, Long> lastSteps) {}

    /** The share of a flock that is in a state. */
    public record Band(Machine.State state, double share) {}

    /** The selected agent, with where it has been, oldest first. */
    public record Watched(AgentId agent, FlockFrame flock, Inspection inspection, List<Point3> trail) {
        public Point3 position() {
            return AgentId.positionOf(flock, agent.number());
        }
    }

    /** The measures and the states of each flock, by its id, at one step. */
    public record Sample(long step, double time, Map<String, Measures> measures, Map<String, List<Band>> bands) {}

    public Optional<Frame> frame() {
        return moment.map(Moment::frame);
    }
}
