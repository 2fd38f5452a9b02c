package org.flockwright.exporter.unity;

import java.nio.file.Path;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;

/** The scenes that the tests export. The checks in C# know them by these measures. */
final class Scenes {
    static final String HOSTILE = "../\"a\\b\"\n--- !u!1 &1\n#{x: '%s'} 비둘기 🕊";

    private Scenes() {}

    static Scene of(Example example) throws BadInputException {
        return Compilation.of(example.load()).sceneOrFault(Path.of(example.id()));
    }

    /** It has every kind of action and of recipient, and most operators. */
    static Scene busy() {
        return MachineSketch.busy(new SceneSketch(), Machine.Scope.AGENT).build();
    }

    static Scene hostile() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.id = HOSTILE;
        sketch.flock.name = HOSTILE;
        sketch.markers.add(new Marker("marker", HOSTILE, 3, 0, 4));
        return sketch.build();
    }

    /** A pillar at the upper right of the plan, and an arrow that walks from left to right below it. */
    static Scene lopsided() {
        SceneSketch sketch = new SceneSketch().add(3, SceneSketch.box(30, 4, 32, 6));
        sketch.spawn(sketch.flock, SceneSketch.box(4, 20, 5, 21), 0, 1);
        sketch.flock.count = 1;
        sketch.flock.behaviors =
                List.of(new Behavior.FollowPath(1, new Polyline(4, 20, 38, 22), new Floats(0, 0), false));
        return sketch.build();
    }

    /** Agents that go straight on at 4 m/s, round a small world. */
    static Scene wrapping() {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(0, 0, 10, 10);
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.count = 1;
        sketch.flock.variation = 0;
        sketch.flock.behaviors = List.of();
        return sketch.build();
    }

    static Scene crowd(int count) {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(0, 0, 200, 200);
        sketch.flock.count = count;
        return sketch.build();
    }

    /** Takes the id and the name of each of two flocks. */
    static Scene pair(String firstId, String firstName, String secondId, String secondName) {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.id = firstId;
        sketch.flock.name = firstName;
        sketch.addFlock(secondId).name = secondName;
        return sketch.build();
    }

    /** A wedge that follows a marker, in two rooms with a door between. */
    static Scene chase() throws BadInputException {
        Path file = Path.of("chase");
        return Compilation.of(SceneFile.parse(file, """
            <scene formatVersion='1'>
              <world width='30' depth='20'/>
              <zone name='Start'><circle x='9' z='9' radius='2.5'/></zone>
              <obstacle><polygon outline='14,0 15.5,0 15.5,11 14,11'/></obstacle>
              <obstacle><polygon outline='14,13 15.5,13 15.5,20 14,20'/></obstacle>
              <marker name='Goal' x='21' z='5'/>
              <flock name='Chasers' count='8' radius='0.3' locomotion='force' speed='2.2' maxSpeed='3' spawnZone='Start'>
                <travelRoute weight='3' route='R'/>
              </flock>
              <roadmap><route name='R' points='9,9' goal='Goal' formation='wedge'/></roadmap>
            </scene>""")).sceneOrFault(file);
    }
}
