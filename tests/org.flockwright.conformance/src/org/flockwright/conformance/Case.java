package org.flockwright.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/**
 * A scene for every runtime to play.
 *
 * @param every how many steps there are between two samples
 * @param lockstep whether a port starts each step from Java's agents; otherwise it runs freely
 */
public record Case(String name, Scene scene, int steps, int every, boolean lockstep, List<Cue> cues) {
    static Case lockstep(String name, Scene scene, int steps, List<Cue> cues) {
        return new Case(name, scene, steps, 1, true, cues);
    }

    /** What the Java runtime makes of it. */
    public Run play() {
        Run run = new Run(new TreeMap<>(), new ArrayList<>());
        try (Simulation simulation = new Simulation(scene)) {
            simulation
                    .machines()
                    .onChange(change -> run.changes()
                            .add(new Run.Change(
                                    (int) simulation.steps(),
                                    scene.flocks().indexOf(change.flock()),
                                    change.agent().orElse(-1),
                                    scene.machineOf(change.flock())
                                            .orElseThrow()
                                            .indexOfState(change.to().id()))));
            run.samples().put(0, Sample.of(simulation));
            for (int step = 1; step <= steps; step++) {
                for (Cue cue : cues) {
                    if (cue.step() == step) {
                        cue.applyTo(simulation);
                    }
                }
                simulation.step();
                if (step % every == 0) {
                    run.samples().put(step, Sample.of(simulation));
                }
            }
        }
        return run;
    }
}
