package org.flockwright.conformance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;

/** A few steps of flocks that are large enough for a port's grid to matter, and of clumps that are over the cap. */
final class CrowdCases {
    private static final String CLUMP = """
        <scene formatVersion='1'><world width='30' depth='20'/>
        <flock name='Clump' count='1200' perceptionRange='8' viewAngle='360' spawnZone='Spot' machine='Census' %s>
        <separation weight='1'/><cohesion weight='1'/></flock>
        <zone name='Spot'><circle x='15' z='10' radius='0.2'/></zone>
        <stateMachine name='Census' scope='agent' start='Counting'>
        <state name='Counting'><transition to='Counted' guard='%s'/></state>
        <state name='Counted'/></stateMachine></scene>
        """;

    private CrowdCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (boolean spatial : List.of(false, true)) {
            cases.add(crowd("the nearest", spatial, new Neighborhood.Nearest(7, 0)));
            cases.add(crowd("representatives", spatial, new Neighborhood.Representatives(30, 2, 1.1f)));
        }
        SceneSketch many = new SceneSketch();
        many.bounds = new Bounds(0, 0, 60, 50);
        many.flock.count = 1100;
        cases.add(Case.lockstep("more agents than the cap, but spread out", many.build(), 2, List.of()));
        cases.add(clump("range", "", "neighbors &gt; 1150 and neighbors &lt; 1250"));
        cases.add(clump("nearest", "neighborCount='7'", "neighbors &gt; 6 and neighbors &lt; 9"));
        cases.add(
                clump("representatives", "cellSize='30'", "nearby(Clump, 8) &gt; 1150 and nearby(Clump, 8) &lt; 1250"));
        return cases;
    }

    private static Case crowd(String name, boolean spatial, Neighborhood neighborhood) {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(-9, 3, 13, 20);
        sketch.height = 6;
        sketch.edges = spatial ? World.EdgeRule.CONTAIN : World.EdgeRule.WRAP;
        sketch.flock.count = 300;
        sketch.flock.spatial = spatial;
        sketch.flock.senses = sketch.flock.senses.with(neighborhood);
        return Case.lockstep(name + " in a crowd, " + (spatial ? "3D" : "planar"), sketch.build(), 4, List.of());
    }

    /** Each runtime takes a sample of its own, so they run freely. A guard holds each agent's estimate to the truth. */
    private static Case clump(String neighborhood, String settings, String guard) {
        Path file = Path.of("clump");
        String xml = CLUMP.formatted("neighborhood='" + neighborhood + "' " + settings, guard);
        try {
            return new Case(
                    "a clump over the cap, by " + neighborhood,
                    Compilation.of(SceneFile.parse(file, xml)).sceneOrFault(file),
                    2,
                    2,
                    false,
                    List.of());
        } catch (BadInputException e) {
            throw new AssertionError(e);
        }
    }
}
