package org.flockwright.exporter.godot;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Term;
import org.flockwright.testkit.SceneSketch;

/** The scenes that the tests export. */
final class Scenes {
    /** It would end a text, start a node, leave the folder or fill in a format, if anything took it for more than a name. */
    static final String ODD_NAME = "\"비둘기\"\n../🕊\\ [node name=\"x\"]\t%s $a:@";

    private Scenes() {}

    static Scene of(Example example) throws BadInputException {
        return Compilation.of(example.load()).sceneOrFault(Path.of(example.id()));
    }

    /** Three who stand still, and raise the alarm at a message or at a thief until they are calmed. */
    static Scene sentries() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.name = "Sentries";
        sketch.flock.count = 3;
        sketch.flock.speed = 0;
        sketch.flock.machine = "watch";
        sketch.markers.add(new Marker("thief", "Thief", 1, 0, 2));
        Optional<Term> thiefIsNear = compare(Term.Operator.LESS, Term.Operator.DISTANCE, "thief");
        Optional<Term> isCalm = compare(Term.Operator.MORE, Term.Operator.VARIABLE, "calm");
        sketch.machines.add(new Machine(
                "watch",
                "Watch",
                Machine.Scope.AGENT,
                "idle",
                List.of(new Machine.Variable("calm", "calm", 0, 0, 0, 1)),
                List.of(
                        state(
                                "idle",
                                "Idle",
                                "stand",
                                way("heard", "alert", Optional.empty(), Optional.of("alarm")),
                                way("seen", "alert", thiefIsNear, Optional.empty())),
                        state("alert", "Alert", "shout", way("calmed", "idle", isCalm, Optional.empty())))));
        return sketch.build();
    }

    /** Everything in it has the odd name, and so have two of its flocks. The third has none. */
    static Scene odd() {
        SceneSketch sketch = new SceneSketch();
        sketch.addFlock(ODD_NAME + 2).name = ODD_NAME;
        sketch.addFlock("nameless").name = "";
        sketch.flock.name = ODD_NAME;
        sketch.flock.machine = ODD_NAME;
        sketch.flocks.forEach(flock -> flock.count = 2);
        sketch.markers.add(new Marker(ODD_NAME, ODD_NAME, 3, 0, 4));
        sketch.machines.add(new Machine(
                ODD_NAME,
                ODD_NAME,
                Machine.Scope.FLOCK,
                ODD_NAME,
                List.of(new Machine.Variable("variable", ODD_NAME, 0.5f, 0, 0, 1)),
                List.of(state(ODD_NAME, ODD_NAME, ODD_NAME))));
        return sketch.build();
    }

    /** One large red arrow that goes straight on. */
    static SceneSketch arrow() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.count = 1;
        sketch.flock.radius = 3;
        sketch.flock.behaviors = List.of();
        return sketch.spawn(sketch.flock, SceneSketch.box(10, 9, 12, 11), 0, 1);
    }

    static Scene throng(int agents) {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(0, 0, 300, 300);
        sketch.flock.name = "Throng";
        sketch.flock.count = agents;
        return sketch.build();
    }

    private static Optional<Term> compare(Term.Operator comparison, Term.Operator reading, String id) {
        return Optional.of(new Term(
                comparison, 0, List.of(), List.of(new Term(reading, 0, List.of(id), List.of()), Term.constant(0.5f))));
    }

    private static Machine.State state(String id, String name, String clip, Machine.Transition... ways) {
        return new Machine.State(
                id, name, clip, "#102030", false, Optional.empty(), 0, List.of(), List.of(), List.of(), List.of(ways));
    }

    private static Machine.Transition way(String id, String to, Optional<Term> guard, Optional<String> message) {
        return new Machine.Transition(id, Optional.of(to), guard, message, 0, 0, 1);
    }
}
