package org.flockwright.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Machines;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Trials;

/** Runs a scene that is given as the text between its world and its end. */
public final class Play {
    public final SceneModel model;
    public final Simulation simulation;
    public final Machines machines;

    /** Each change as "step state". */
    public final List<String> changes = new ArrayList<>();

    public Play(String body) {
        model = parse(body);
        simulation = new Simulation(compile());
        machines = simulation.machines();
        machines.onChange(
                change -> changes.add(simulation.steps() + " " + change.to().name()));
    }

    /** A flock called F that stands still unless told otherwise, and uses a machine with these contents. */
    public static String scene(String scope, int count, String machine) {
        return "<flock name='F' count='%s' speed='0' locomotion='force' variation='0' machine='M'/><stateMachine name='M' scope='%s'>%s</stateMachine>"
                .formatted(count, scope, machine);
    }

    public static SceneModel parse(String body) {
        try {
            return SceneFile.parse(
                    Path.of("test.flock"),
                    "<scene formatVersion='1'><world width='40' depth='40'/>" + body + "</scene>");
        } catch (BadInputException e) {
            throw new AssertionError(e);
        }
    }

    public Scene compile() {
        Compilation compilation = Compilation.of(model);
        return compilation
                .scene()
                .orElseThrow(
                        () -> new AssertionError(compilation.problems().get(0).message()));
    }

    public Play steps(int steps) {
        Trials.advance(simulation, steps);
        return this;
    }

    public FlockFrame flock() {
        return simulation.frame().flocks().get(0);
    }

    public List<Integer> headCounts() {
        return IntStream.of(flock().headCounts()).boxed().toList();
    }

    public float variable(String name) {
        return machines.variable("F", 0, name);
    }
}
