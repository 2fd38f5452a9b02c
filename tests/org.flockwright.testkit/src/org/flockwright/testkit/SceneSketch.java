package org.flockwright.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Roadmap;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Senses;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** A scene for a test, which starts with one flock in an empty world. */
public final class SceneSketch {
    public final FlockSketch flock = new FlockSketch();
    public final List<FlockSketch> flocks = new ArrayList<>(List.of(flock));
    public final List<Obstacle> obstacles = new ArrayList<>();
    public final List<Zone> zones = new ArrayList<>();
    public final List<Marker> markers = new ArrayList<>();
    public final List<Field> fields = new ArrayList<>();
    public final List<Machine> machines = new ArrayList<>();
    public final List<Roadmap> roadmaps = new ArrayList<>();
    public final List<Route> routes = new ArrayList<>();
    public Bounds bounds = new Bounds(0, 0, 40, 30);
    public float height = 12;
    public World.EdgeRule edges = World.EdgeRule.CONTAIN;
    public long seed = 1;

    /** A cluttered scene with every choice made at random. */
    public static SceneSketch random(long seed) {
        Random random = new Random(seed);
        SceneSketch sketch = new SceneSketch();
        float left = random.nextBoolean() ? 0 : random.nextFloat(-3000, 3000);
        sketch.seed = seed;
        sketch.bounds = new Bounds(left, -left, left + random.nextFloat(20, 60), random.nextFloat(20, 60) - left);
        sketch.edges = World.EdgeRule.values()[random.nextInt(3)];
        sketch.flock.count = 150;
        sketch.flock.spatial = random.nextBoolean();
        sketch.flock.locomotion = Movement.Locomotion.values()[random.nextInt(2)];
        sketch.flock.mixing = Flock.Mixing.values()[random.nextInt(2)];
        sketch.flock.radius = random.nextFloat(0.02f, 0.5f);
        sketch.flock.speed = random.nextFloat(1, 30);
        sketch.flock.senses = new Senses(
                random.nextFloat(1, 8),
                random.nextFloat(0.5f, 3),
                random.nextBoolean() ? 360 : random.nextFloat(30, 359));
        for (int index = 0; index < 10; index++) {
            sketch.add(random.nextFloat(1, 14), randomShape(random, sketch.bounds, index % 3));
        }
        return sketch;
    }

    private static Shape randomShape(Random random, Bounds bounds, int kind) {
        float x = random.nextFloat(bounds.minX(), bounds.maxX());
        float z = random.nextFloat(bounds.minZ(), bounds.maxZ());
        float[] star = new float[14];
        for (int corner = 0; corner < 7; corner++) {
            double reach = random.nextDouble(0.5, 6);
            star[2 * corner] = (float) (x + reach * StrictMath.cos(corner * 0.89));
            star[2 * corner + 1] = (float) (z + reach * StrictMath.sin(corner * 0.89));
        }
        return switch (kind) {
            case 0 -> new Shape.Polygon(new Polyline(star), List.of());
            case 1 -> new Shape.Wall(new Polyline(Arrays.copyOf(star, 8)), random.nextBoolean() ? 0 : 0.3f);
            default -> new Shape.Circle(x, z, random.nextFloat(0.1f, 3));
        };
    }

    public static Shape.Polygon box(float minX, float minZ, float maxX, float maxZ) {
        return new Shape.Polygon(new Polyline(minX, minZ, maxX, minZ, maxX, maxZ, minX, maxZ), List.of());
    }

    public SceneSketch add(float obstacleHeight, Shape shape) {
        obstacles.add(new Obstacle("obstacle-" + obstacles.size(), "Obstacle", obstacleHeight, shape));
        return this;
    }

    /** Gives a flock a spawn zone of its own. */
    public SceneSketch spawn(FlockSketch spawning, Shape shape, float bottom, float top) {
        spawning.spawnZone = "zone-" + zones.size();
        zones.add(new Zone(spawning.spawnZone, "Nest", Zone.Kind.SPAWN, bottom, top, shape));
        return this;
    }

    public FlockSketch addFlock(String id) {
        FlockSketch added = new FlockSketch();
        added.id = id;
        flocks.add(added);
        return added;
    }

    public Scene build() {
        return new Scene(
                new World(bounds, height, edges, seed, 1.0 / 60),
                flocks.stream().map(FlockSketch::build).toList(),
                markers,
                zones,
                obstacles,
                fields,
                machines,
                roadmaps,
                routes);
    }
}
