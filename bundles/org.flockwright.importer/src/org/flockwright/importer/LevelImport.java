package org.flockwright.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.model.Flock;
import org.flockwright.model.LevelSource;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.World;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.FlockPreset;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.model.value.Meta;

/**
 * A request to make a scene from a level. The wizard and the command line both run it.
 *
 * @param solid the layers that become obstacles
 * @param cellSize the width of a cell, in metres
 * @param flockSize how many planar boids to add in free space; 0 adds no flock
 */
public record LevelImport(Path file, Level level, List<Level.Layer> solid, double cellSize, int flockSize) {
    /** The new scene, and what the designer should know about it. */
    public record Result(SceneModel scene, List<String> notes) {}

    public Result run() throws BadInputException {
        SceneModel scene = ModelFactory.eINSTANCE.createSceneModel();
        SceneSink sink = new SceneSink(scene, cellSize);
        scene.setWorld(world(sink));
        for (Level.Layer layer : solid) {
            layer.contents().readInto(sink);
        }
        sink.mergeCells(file);
        if (flockSize > 0) {
            Flock flock = boids(sink);
            sink.openGround(level).ifPresent(zone -> {
                // It follows the outlines of the obstacles, and would be in the way of picking them.
                zone.setHidden(true);
                scene.getZones().add(zone);
                flock.setSpawnZone(zone);
            });
            scene.getFlocks().add(flock);
        }
        Elements.fillMissingIds(scene);
        Optional<Problem> error =
                Validation.problemsOf(scene).stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            throw new BadInputException(file, error.get().message());
        }
        return new Result(scene, sink.notes());
    }

    private World world(SceneSink sink) {
        World world = ModelFactory.eINSTANCE.createWorld();
        world.setX(sink.metres(level.x()));
        world.setZ(sink.metres(level.z()));
        world.setWidth(sink.metres(level.width()));
        world.setDepth(sink.metres(level.depth()));
        LevelSource source = ModelFactory.eINSTANCE.createLevelSource();
        source.setPath(file.toAbsolutePath().normalize().toString());
        source.setCellSize(cellSize);
        source.setCellPixels(level.cellPixels());
        source.getLayers().addAll(LayerChoice.namesOf(solid));
        world.setLevel(source);
        return world;
    }

    /** Sized by the cell, so that they fit the level's doors at any scale. */
    private Flock boids(SceneSink sink) {
        Flock flock = FlockPreset.BOIDS.create();
        flock.setCount(flockSize);
        for (EAttribute attribute : flock.eClass().getEAllAttributes()) {
            if (Meta.unit(attribute).filter(unit -> unit.startsWith("m")).isPresent()) {
                Meta.Range range = Meta.range(attribute).orElseThrow();
                flock.eSet(attribute, Math.max(range.least(), Math.min(range.most(), sink.metres((Double)
                        flock.eGet(attribute)))));
            }
        }
        return flock;
    }
}
