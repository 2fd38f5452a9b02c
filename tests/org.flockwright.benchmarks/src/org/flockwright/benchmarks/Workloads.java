package org.flockwright.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.internal.MovingAiFormat;
import org.flockwright.model.Flock;
import org.flockwright.model.NeighborhoodKind;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.RoadmapEdits;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Stages;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Scene;

/** The scenes that the simulation is timed on. Each is a model that is compiled as the editor compiles it. */
final class Workloads {
    /** The space of the fliers gives them as many neighbours as {@code swarm} has. */
    private static final String TOWN = """
            <scene formatVersion="1">
              <world width="420" depth="330" height="30" edges="wrap"/>
              <flock name="Birds" count="100000" space="spatial" radius="0.25" speed="5" maxSpeed="6" turnRate="270" variation="0.1"
                  perceptionRange="5" separationRange="3" viewAngle="360" machine="Life"/>
              <stateMachine name="Life" scope="agent" start="Flocking">
                <variable name="fatigue" initial="0" spread="1" least="0" most="1"/>
                <anyState>
                  <avoidObstacles weight="8" lookAhead="0.8"/>
                  <separation weight="0.9"/>
                  <transition to="Fleeing" guard="distance(Player) &lt; 20"/>
                </anyState>
                <state name="Flocking">
                  <alignment weight="1"/>
                  <cohesion weight="0.1"/>
                  <rate variable="fatigue" perSecond="0.05"/>
                  <transition to="Gliding" guard="fatigue &gt; 0.95"/>
                </state>
                <state name="Gliding">
                  <alignment weight="0.5"/>
                  <levelFlight weight="1"/>
                  <rate variable="fatigue" perSecond="-0.15"/>
                  <transition to="Flocking" guard="fatigue &lt; 0.05"/>
                </state>
                <state name="Fleeing">
                  <flee weight="3" target="Player" range="30"/>
                  <transition to="Flocking" timeout="2"/>
                </state>
              </stateMachine>
              <marker name="Player" x="180" y="10" z="150"/>
            </scene>
            """;

    private static final String PAPER = """
            <scene formatVersion="1">
              <world width="160" depth="160" edges="wrap"/>
              <flock name="Boids" count="1024" space="planar" radius="0.25" speed="5" maxSpeed="6" perceptionRange="40"
                  viewAngle="360" cellSize="10">
                <separation weight="1.5"/>
                <alignment weight="1"/>
                <cohesion weight="1"/>
              </flock>
            </scene>
            """;

    private Workloads() {}

    /** The example {@code swarm} with another count, at the same density. */
    static Scene swarm(int agents) throws BadInputException {
        SceneModel model = Example.SWARM.load();
        double scale = Math.sqrt(agents / (double) flockOf(model).getCount());
        flockOf(model).setCount(agents);
        model.getWorld().setWidth(scale * model.getWorld().getWidth());
        model.getWorld().setDepth(scale * model.getWorld().getDepth());
        return compile(model);
    }

    static Scene nearestSwarm() throws BadInputException {
        SceneModel model = Example.SWARM.load();
        flockOf(model).setNeighborhood(NeighborhoodKind.NEAREST);
        flockOf(model).setNeighborCount(7);
        return compile(model);
    }

    /** All of {@code swarm}, spawned in a circle of 5 m radius. */
    static Scene clump() throws BadInputException {
        SceneModel model = Example.SWARM.load();
        flockOf(model).setSpawnZone(new SceneEdits(model).add(Shapes.zone("Clump", Shapes.circle(360, 280, 5))));
        return compile(model);
    }

    /** Fliers with a machine each, among 154 houses and towers. */
    static Scene town() throws BadInputException {
        SceneModel model = SceneFile.parse(Path.of("town"), TOWN);
        SceneEdits edits = new SceneEdits(model);
        Random random = new Random(1);
        for (int block = 0; block < 14 * 11; block++) {
            double x = 30 * (block % 14) + random.nextDouble(5, 18);
            double z = 30 * (block / 14) + random.nextDouble(5, 18);
            edits.add(Shapes.obstacle(
                            "Building",
                            block % 3 == 0
                                    ? Shapes.circle(x, z, 3)
                                    : Shapes.polygon(Points.rectangle(x, z, 8, 6), List.of())))
                    .setHeight(block % 3 == 0 ? 24 : random.nextDouble(4, 12));
        }
        return compile(model);
    }

    /** The setting of Lee (2008): 1,024 boids on 16 x 16 cells. With no exact rings, it is the exact k nearest. */
    static Scene paper(int neighbors, int exactRings) throws BadInputException {
        return paper(neighbors, exactRings, 1);
    }

    /** The same with a separation range of so many cells. */
    static Scene paper(int neighbors, int exactRings, int pushedWithin) throws BadInputException {
        SceneModel model = SceneFile.parse(Path.of("paper"), PAPER);
        flockOf(model).setSeparationRange(pushedWithin * flockOf(model).getCellSize());
        flockOf(model).setNeighborhood(exactRings == 0 ? NeighborhoodKind.NEAREST : NeighborhoodKind.REPRESENTATIVES);
        flockOf(model).setNeighborCount(neighbors);
        flockOf(model).setExactRings(Math.max(1, exactRings));
        return compile(model);
    }

    /** 40 groups of 25 walkers, each between two roomy places that are 100 m or more apart. */
    static Scene groups(Path map) throws BadInputException {
        Level level = new MovingAiFormat().read(map);
        SceneModel model =
                new LevelImport(map, level, level.layers(), 1, 0).run().scene();
        Scene empty = compile(model);
        Pathfinder roomy = RoadmapBuilder.buildOne(
                RoadmapPlan.forDisc(RoadmapKind.VISIBILITY, 2), empty.world(), empty.obstacles(), Stages.UNWATCHED);
        RoadmapEdits edits = new RoadmapEdits(model);
        org.flockwright.model.Roadmap roadmap = edits.addRoadmap(RoadmapKind.VISIBILITY);
        roadmap.setRadius(0.3);
        Random random = new Random(1);
        for (int tries = 0; model.getFlocks().size() < 40; tries++) {
            if (tries == 100_000) {
                throw new BadInputException(map, "has too little room for the groups");
            }
            Position from = new Position(random.nextDouble(level.width()), random.nextDouble(level.depth()));
            Position to = new Position(random.nextDouble(level.width()), random.nextDouble(level.depth()));
            if (from.distanceTo(to) >= 100
                    && roomy.space().contains(from)
                    && roomy.space().islandOf(from) == roomy.space().islandOf(to)) {
                edits.addGroup(edits.addRoute(roadmap, new Points(from.x(), from.z(), to.x(), to.z())), 25);
            }
        }
        return compile(model);
    }

    static Scene compile(SceneModel model) throws BadInputException {
        return Compilation.of(model).sceneOrFault(Path.of("benchmark"));
    }

    private static Flock flockOf(SceneModel model) {
        return model.getFlocks().get(0);
    }
}
