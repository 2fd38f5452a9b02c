package org.flockwright.importer;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flockwright.files.BadInputException;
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
import org.flockwright.model.value.Points;

/** Puts what a level's layers hold into a scene, in metres. */
final class SceneSink implements LevelSink {
    /** A micrometre is finer than any level, and keeps rounding noise out of the file. */
    private static final int PLACES = 6;

    private final SceneModel scene;
    private final double cellSize;
    private final Map<CellGrid.Placement, CellGrid> grids = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    SceneSink(SceneModel scene, double cellSize) {
        this.scene = scene;
        this.cellSize = cellSize;
    }

    @Override
    public Cells grid(double x, double z, double cellDepth) {
        return grids.computeIfAbsent(new CellGrid.Placement(x, z, cellDepth), CellGrid::new);
    }

    @Override
    public void polygon(String name, double... corners) {
        addObstacle(name, Shapes.polygon(points(corners), List.of()));
    }

    @Override
    public void circle(String name, double x, double z, double radius) {
        addObstacle(name, Shapes.circle(metres(x), metres(z), metres(radius)));
    }

    @Override
    public void wall(String name, double thickness, double... points) {
        addObstacle(name, Shapes.wall(points(points), metres(thickness)));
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
    public void note(String message) {
        notes.add(OneLine.of(message));
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    double metres(double cells) {
        return Decimals.round(cells * cellSize, PLACES);
    }

    /** Turns the cells received into obstacles. */
    void mergeCells(Path file) throws BadInputException {
        for (CellGrid grid : grids.values()) {
            grid.solidOutlines(file).forEach(rings -> addObstacle("", polygonOf(rings)));
        }
        if (scene.getObstacles().isEmpty()) {
            note("nothing is solid, so the scene has no obstacles");
        }
    }

    /** A spawn zone that leaves out sealed pockets, if the level has any: an agent in one could only spin. */
    Optional<Zone> openGround(Level level) {
        return grids.values().stream()
                .findFirst()
                .flatMap(grid -> grid.openGround(level))
                .map(rings -> Shapes.zone("Open ground", polygonOf(rings)));
    }

    private Polygon polygonOf(List<double[]> rings) {
        return Shapes.polygon(
                points(rings.get(0)), rings.stream().skip(1).map(this::points).toList());
    }

    private Points points(double[] inCells) {
        return new Points(Arrays.stream(inCells).map(this::metres).toArray());
    }

    private void addObstacle(String name, Shape shape) {
        scene.getObstacles()
                .add(Shapes.obstacle(
                        name.isBlank() ? "Obstacle " + (scene.getObstacles().size() + 1) : name, shape));
    }
}
