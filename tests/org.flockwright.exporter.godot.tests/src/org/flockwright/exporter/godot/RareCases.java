package org.flockwright.exporter.godot;

import java.nio.file.Path;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.conformance.Case;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.FlockSketch;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;

/** Steps that take the add-on down paths which the common suite's small scenes never reach. */
final class RareCases {
    private RareCases() {}

    static List<Case> all() throws BadInputException {
        return List.of(
                lockstep(
                        "chasing and calling across a wrapping edge",
                        chaseAcrossEdges().build(),
                        80),
                lockstep("many agents on one spot", oneSpot().build(), 20),
                lockstep(
                        "a world that is far wider than anyone sees",
                        wideWorld().build(),
                        5),
                lockstep("a group that splits round a pillar", group("<circle x='10.1' z='8.2' radius='0.7'/>"), 360),
                lockstep(
                        "a group with members that are walled in",
                        group("<wall points='-1,8.6 6.2,8.6 6.2,17' thickness='0.1'/>"),
                        360));
    }

    private static SceneSketch chaseAcrossEdges() {
        SceneSketch sketch = new SceneSketch();
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.count = 12;
        sketch.flock.behaviors = List.of(
                new Directed.Pursue(1, "many"), new Directed.Seek(0.5f, "post"), new Directed.Flee(1, "many", 6));
        FlockSketch many = sketch.addFlock("many");
        many.count = 130;
        many.behaviors = List.of(new Directed.Evade(1, "flock", 8));
        return MachineSketch.busy(sketch, Machine.Scope.AGENT);
    }

    private static SceneSketch oneSpot() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.count = 8;
        return sketch.spawn(sketch.flock, new Shape.Circle(20, 20, 1e-7f), 0, 1);
    }

    private static SceneSketch wideWorld() {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(0, 0, 3000, 2000);
        sketch.flock.count = 30;
        return sketch.spawn(sketch.flock, SceneSketch.box(10, 10, 25, 25), 0, 1);
    }

    private static Scene group(String obstacle) throws BadInputException {
        Path file = Path.of("group");
        String xml = """
            <scene formatVersion='1'><world width='20' depth='16'/>
            <flock name='Group' count='9' radius='0.3' locomotion='force' speed='2.2' maxSpeed='3' spawnZone='Start'>
            <travelRoute weight='3' route='Across'/></flock>
            <zone name='Start'><circle x='3.2' z='8.1' radius='2.4'/></zone><obstacle>%s</obstacle>
            <roadmap><route name='Across' points='3.1,7.3 17.2,8.9' formation='wedge' maySplit='true' smallObstacle='2.5'/></roadmap></scene>
            """;
        return Compilation.of(SceneFile.parse(file, xml.formatted(obstacle))).sceneOrFault(file);
    }

    private static Case lockstep(String name, Scene scene, int steps) {
        return new Case(name, scene, steps, 1, true, List.of());
    }
}
