package org.flockwright.importer;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.model.Marker;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.Polygon;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Shape;
import org.flockwright.model.Zone;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.validation.SizeRule;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Patchwork;

/** Puts what a level's layers hold into a scene, in metres. */
final class SceneSink implements LevelSink {
    /** A micrometre is finer than any level, and keeps rounding noise out of the file. */
    private static final int PLACES = 6;

    /** Beyond this many cell widths, no cell size brings a point within a scene's reach. */
    private static final int FARTHEST = 100_000_000;

    private final SceneModel scene;
    private final double cellSize;
    private final Map<AffineTransform, CellGrid> grids = new LinkedHashMap<>();
    private final List<double[]> pieces = new ArrayList<>();
    private final Set<Points> grounds = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Path> files = new LinkedHashSet<>();

    /** The obstacles that have an area, in cell widths. */
    private final List<List<double[]>> solids = new ArrayList<>();

    private Rectangle2D bounds;
    private List<List<double[]>> unevenGround = List.of();
    private long vertices;

    SceneSink(SceneModel scene, Level level, double cellSize) {
        this.scene = scene;
        this.cellSize = cellSize;
        bounds = new Rectangle2D.Double(level.x(), level.z(), level.width(), level.depth());
    }

    @Override
    public Cells grid(AffineTransform placement) {
        return grids.computeIfAbsent(new AffineTransform(placement), CellGrid::new);
    }

    @Override
    public void piece(double... corners) {
        // Pieces that should meet must do so exactly.
        pieces.add(Arrays.stream(counted(corners))
                .map(place -> Decimals.round(place, PLACES + 2))
                .toArray());
    }

    @Override
    public void polygon(String name, double... corners) {
        addArea(name, List.of(counted(corners)));
    }

    @Override
    public void circle(String name, double x, double z, double radius) {
        addObstacle(name, Shapes.circle(metres(x), metres(z), metres(radius)));
    }

    @Override
    public void wall(String name, double thickness, double... points) {
        addObstacle(name, Shapes.wall(points(counted(points)), metres(thickness)));
    }

    @Override
    public void marker(String name, double x, double z) {
        Marker marker = ModelFactory.eINSTANCE.createMarker();
        marker.setName(name.isBlank() ? "Marker " + (scene.getMarkers().size() + 1) : name);
        marker.setX(metres(x));
        marker.setZ(metres(z));
        scene.getMarkers().add(marker);
    }

    @Override
    public void ground(double... corners) {
        if (grounds.add(new Points(corners))) {
            counted(corners);
        }
    }

    @Override
    public void dependsOn(Path file) {
        files.add(file);
    }

    @Override
    public void note(String message) {
        notes.add(OneLine.of(message));
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<Path> files() {
        return List.copyOf(files);
    }

    /** In cell widths. */
    Rectangle2D bounds() {
        return bounds;
    }

    double metres(double cells) {
        return Decimals.round(cells * cellSize, PLACES);
    }

    /** Turns the cells, pieces and grounds received into obstacles. */
    void finish() {
        grids.values().forEach(grid -> count(grid.corners()));
        grids.values().forEach(grid -> grid.solidOutlines().forEach(rings -> addArea("", rings)));
        Patchwork.joined(pieces).forEach(rings -> addArea("", rings));
        if (scene.getObstacles().isEmpty()) {
            note("nothing is solid, so the scene has no obstacles");
        }
        fenceGround();
    }

    private void fenceGround() {
        List<List<double[]>> ground =
                Patchwork.joined(grounds.stream().map(Points::toArray).toList());
        ground.stream()
                .map(area -> new Points(area.get(0)).bounds())
                .reduce(Rectangle2D::createUnion)
                .ifPresent(all -> bounds = all);
        List<double[]> rings = ground.stream().flatMap(List::stream).toList();
        if (rings.size() > 1 || !rings.stream().allMatch(this::followsBounds)) {
            unevenGround = ground;
            rings.forEach(ring -> wall(
                    "Edge of the level",
                    0,
                    DoubleStream.concat(Arrays.stream(ring), Arrays.stream(ring, 0, 2))
                            .toArray()));
        }
    }

    private boolean followsBounds(double[] ring) {
        Rectangle2D inner = new Rectangle2D.Double(
                bounds.getX() + 1e-6, bounds.getY() + 1e-6, bounds.getWidth() - 2e-6, bounds.getHeight() - 2e-6);
        return IntStream.range(0, ring.length / 2)
                .noneMatch(corner -> inner.intersectsLine(
                        ring[2 * corner],
                        ring[2 * corner + 1],
                        ring[(2 * corner + 2) % ring.length],
                        ring[(2 * corner + 3) % ring.length]));
    }

    /** A spawn zone that leaves out sealed pockets and what is not ground, if the level has any. */
    Optional<Zone> openGround() {
        return largestFreeArea().map(rings -> Shapes.zone("Open ground", polygonOf(rings)));
    }

    private Optional<List<double[]>> largestFreeArea() {
        CellGrid only = grids.size() == 1 && pieces.isEmpty() && unevenGround.isEmpty()
                ? grids.values().iterator().next()
                : null;
        if (only != null && only.covers(bounds)) {
            return only.openGround(bounds);
        }
        List<List<double[]>> areas = Patchwork.freeAreas(
                unevenGround.isEmpty()
                        ? List.of(List.of(
                                Points.rectangle(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight())
                                        .toArray()))
                        : unevenGround,
                solids);
        return areas.size() < (unevenGround.isEmpty() ? 2 : 1)
                ? Optional.empty()
                : Optional.of(OpenGround.largestOf(areas));
    }

    private double[] counted(double[] points) {
        if (!Arrays.stream(points).allMatch(place -> Math.abs(place) <= FARTHEST)) {
            throw new LevelTooLarge("a shape lies away from the origin by", FARTHEST, "cell");
        }
        count(points.length / 2);
        return points;
    }

    private void count(long more) {
        vertices += more;
        if (vertices > Points.MOST_POINTS) {
            throw new LevelTooLarge("the solid shapes have", Points.MOST_POINTS, "point");
        }
    }

    private Polygon polygonOf(List<double[]> rings) {
        return Shapes.polygon(
                points(rings.get(0)), rings.stream().skip(1).map(this::points).toList());
    }

    private Points points(double[] inCells) {
        return new Points(Arrays.stream(inCells).map(this::metres).toArray());
    }

    private void addArea(String name, List<double[]> rings) {
        if (rings.get(0).length >= 6) {
            solids.add(rings);
        }
        addObstacle(name, polygonOf(rings));
    }

    private void addObstacle(String name, Shape shape) {
        if (scene.getObstacles().size() == SizeRule.MOST_OBSTACLES) {
            throw new LevelTooLarge("the solid layers make", SizeRule.MOST_OBSTACLES, "obstacle");
        }
        scene.getObstacles()
                .add(Shapes.obstacle(
                        name.isBlank() ? "Obstacle " + (scene.getObstacles().size() + 1) : name, shape));
    }
}
