package org.flockwright.ui.play;

import java.util.Optional;
import java.util.OptionalInt;
import org.flockwright.runtime.Audience;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;

/**
 * Something that the designer does to a running machine by hand, as the game would.
 *
 * @param agent empty for the whole flock
 * @param subject the id of the state to force, or the name of the message
 */
public record Cue(Kind kind, String flockId, OptionalInt agent, String subject) {
    /** What is done. */
    public enum Kind {
        FORCE_STATE,
        SEND_MESSAGE
    }

    /** It does nothing if an edit has taken away what it is about. */
    void applyTo(Simulation simulation) {
        Scene scene = simulation.scene();
        Optional<Machine> machine = scene.flocks().stream()
                .filter(flock -> flock.id().equals(flockId) && agent.orElse(0) < flock.count())
                .findFirst()
                .flatMap(scene::machineOf);
        if (machine.isPresent() && kind == Kind.SEND_MESSAGE) {
            simulation
                    .machines()
                    .send(
                            subject,
                            agent.isPresent()
                                    ? new Audience.Agent(flockId, agent.getAsInt())
                                    : new Audience.WholeFlock(flockId));
        } else if (machine.isPresent() && machine.get().indexOfState(subject) >= 0) {
            agent.ifPresentOrElse(
                    number -> simulation.machines().force(flockId, number, subject),
                    () -> simulation.machines().force(flockId, subject));
        }
    }
}
