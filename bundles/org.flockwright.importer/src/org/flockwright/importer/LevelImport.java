package org.flockwright.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.Digests;
import org.flockwright.files.Links;
import org.flockwright.importer.format.Level;
import org.flockwright.model.Flock;
import org.flockwright.model.LevelSource;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.World;
import org.flockwright.model.Zone;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.FlockPreset;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.Points;
import org.flockwright.model.value.ValueText;

/**
 * A request to make a scene from a level. The wizard and the command line both run it.
 *
 * @param solid the layers that become obstacles
 * @param cellSize the width of a cell, in metres
 * @param flockSize how many planar boids to add in free space; 0 adds no flock
 */
public record LevelImport(Path file, Level level, List<Level.Layer> solid, double cellSize, int flockSize) {
    /**
     * The new scene, and what the designer should know about it.
     *
     * @param files the others that were read besides the level's own
     */
    public record Result(SceneModel scene, List<String> notes, List<Path> files) {
        /** Changes only when what the level gives does, and not with its looks or its line ends. */
        public String checksum() {
            return scene.getWorld().getLevel().getChecksum();
        }
    }

    private static final int CHECKSUM_DIGITS = 16;

    /** The level that a scene was imported from, if it is there. Links start from the given place of the scene. */
    public static Optional<Path> fileOf(SceneModel scene, Path place) {
        return Optional.ofNullable(scene.getWorld().getLevel())
                .map(LevelSource::getPath)
                .flatMap(path -> Links.follow(place, path));
    }

    /** Makes a scene, with the zone of its open ground if it gets a flock. */
    public Result run() throws BadInputException {
        return run(flockSize > 0);
    }

    /** Makes the scene that {@link LevelUpdate} takes, which has that zone in any case. */
    public Result runForUpdate() throws BadInputException {
        return run(true);
    }

    private Result run(boolean withOpenGround) throws BadInputException {
        SceneModel scene = ModelFactory.eINSTANCE.createSceneModel();
        SceneSink sink = new SceneSink(scene, level, cellSize);
        try {
            for (Level.Layer layer : solid) {
                layer.contents().readInto(sink);
            }
            sink.finish();
        } catch (LevelTooLarge e) {
            throw new BadInputException(file, e.getMessage());
        }
        scene.setWorld(world(sink));
        scene.getWorld().setLevel(source(scene.getWorld(), checksumOf(scene)));
        requireValid(scene);

        Optional<Zone> openGround = withOpenGround ? sink.openGround() : Optional.empty();
        openGround.ifPresent(zone -> {
            // It follows the outlines of the obstacles, and would be in the way of picking them.
            zone.setHidden(true);
            scene.getZones().add(zone);
        });
        if (flockSize > 0) {
            Flock flock = boids(sink);
            openGround.ifPresent(flock::setSpawnZone);
            scene.getFlocks().add(flock);
        }
        Elements.of(scene).forEach(element -> element.setImported(!(element instanceof Flock)));
        Elements.fillMissingIds(scene);
        return new Result(scene, sink.notes(), sink.files());
    }

    /** Of places alone, so that it does not depend on how this release writes a scene. */
    private static String checksumOf(SceneModel scene) {
        World world = scene.getWorld();
        Stream<Object> bounds = Stream.of(world.getX(), world.getZ(), world.getWidth(), world.getDepth());
        Stream<Object> shapes =
                scene.getObstacles().stream().flatMap(obstacle -> LevelUpdate.keyOf(obstacle.getShape()).stream());
        Stream<Object> markers = scene.getMarkers().stream().flatMap(marker -> Stream.of(marker.getX(), marker.getZ()));
        return Digests.of(Stream.of(bounds, shapes, markers)
                        .flatMap(values -> values)
                        .map(ValueText::format)
                        .collect(Collectors.joining(";")))
                .substring(0, CHECKSUM_DIGITS);
    }

    private void requireValid(SceneModel scene) throws BadInputException {
        Elements.fillMissingIds(scene);
        Optional<Problem> error =
                Validation.problemsOf(scene).stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            throw new BadInputException(file, error.get().message());
        }
    }

    private static World world(SceneSink sink) {
        World world = ModelFactory.eINSTANCE.createWorld();
        world.setX(sink.metres(sink.bounds().getX()));
        world.setZ(sink.metres(sink.bounds().getY()));
        world.setWidth(sink.metres(sink.bounds().getWidth()));
        world.setDepth(sink.metres(sink.bounds().getHeight()));
        return world;
    }

    private LevelSource source(World world, String checksum) {
        LevelSource source = ModelFactory.eINSTANCE.createLevelSource();
        source.setPath(file.toAbsolutePath().normalize().toString());
        source.setCellSize(cellSize);
        source.setCellPixels(level.cellPixels());
        source.getLayers().addAll(LayerChoice.namesOf(solid));
        source.setExtent(new Points(
                world.getX(),
                world.getZ(),
                Decimals.round(world.getX() + world.getWidth(), 6),
                Decimals.round(world.getZ() + world.getDepth(), 6)));
        source.setChecksum(checksum);
        return source;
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
