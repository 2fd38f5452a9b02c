package org.flockwright.cli;

import java.io.IOException;
import java.util.Optional;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Simulation;

/** Runs a rehearsal until everyone has arrived, or until it is plain that some will not. */
final class Walk {
    private static final double SPARE_SECONDS = 120;
    private static final double SECONDS_FOR_EACH = 3;

    private final Simulation simulation;
    private final double deadline;
    private long arrived;

    Walk(Simulation simulation, double length) {
        this.simulation = simulation;
        deadline = SPARE_SECONDS
                + SECONDS_FOR_EACH * simulation.scene().agentCount()
                + 4 * length / simulation.scene().flocks().get(0).movement().speed();
    }

    long arrived() {
        return arrived;
    }

    void run(Optional<TraceWriter> trace, int every) throws IOException {
        Frame frame = simulation.frame();
        while (true) {
            arrived = simulation.refresh(frame).groups().stream()
                    .mapToLong(group -> group.count(Group.Mode.ARRIVED))
                    .sum();
            boolean over = arrived == simulation.scene().agentCount() || simulation.time() > deadline;
            if (trace.isPresent() && (over || simulation.steps() % every == 0)) {
                trace.get().write(frame);
            }
            if (over) {
                return;
            }
            simulation.step();
        }
    }
}
