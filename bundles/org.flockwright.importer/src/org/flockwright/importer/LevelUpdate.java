package org.flockwright.importer;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.files.Counts;
import org.flockwright.model.Flock;
import org.flockwright.model.Marker;
import org.flockwright.model.Obstacle;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Shape;
import org.flockwright.model.World;
import org.flockwright.model.Zone;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Placement;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Overlaps;

/** Brings what a scene has from its level up to date, and leaves the designer's own work as it is. */
public final class LevelUpdate {
    /** How many obstacles were affected. */
    public record Changes(int added, int changed, int removed) {
        public String inWords() {
            return added + changed + removed == 0
                    ? "no obstacle changed"
                    : Counts.of(added, "obstacle") + " added, " + changed + " changed and " + removed + " removed";
        }
    }

    private final SceneModel scene;
    private final SceneModel fresh;

    private LevelUpdate(SceneModel scene, SceneModel fresh) {
        this.scene = scene;
        this.fresh = fresh;
    }

    /** Takes what {@link LevelImport#runForUpdate} gave, which is of no use afterwards. */
    public static Changes apply(LevelImport.Result level, SceneModel scene) {
        Elements.of(level.scene()).forEach(element -> element.setId(null));
        LevelUpdate update = new LevelUpdate(scene, level.scene());
        update.world();
        Changes changes = update.obstacles();
        update.markers();
        update.flockAndOpenGround();
        Elements.fillMissingIds(scene);
        return changes;
    }

    private void world() {
        World world = scene.getWorld();
        World given = fresh.getWorld();
        if (world.getLevel() == null
                || !given.getLevel().getExtent().equals(world.getLevel().getExtent())) {
            world.setX(given.getX());
            world.setZ(given.getZ());
            world.setWidth(given.getWidth());
            world.setDepth(given.getDepth());
        }
        if (!EcoreUtil.equals(world.getLevel(), given.getLevel())) {
            world.setLevel(given.getLevel());
        }
    }

    /** An obstacle that is still there, if moved or reshaped, keeps its id, name and height. */
    private Changes obstacles() {
        Set<Obstacle> old = scene.getObstacles().stream()
                .filter(Obstacle::isImported)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Obstacle> given = new LinkedHashSet<>(fresh.getObstacles());
        fresh.getObstacles().clear();
        pairBy(obstacle -> keyOf(obstacle.getShape()), old, given);
        // One that the designer has taken over is not added a second time.
        pairBy(
                obstacle -> keyOf(obstacle.getShape()),
                scene.getObstacles().stream()
                        .filter(obstacle -> !obstacle.isImported())
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                given);
        Map<Obstacle, Obstacle> reshaped =
                pairBy(obstacle -> isNumbered(obstacle) ? obstacle : obstacle.getName(), old, given);
        reshaped.putAll(pairByOverlap(old, given));
        reshaped.forEach((kept, now) -> kept.setShape(now.getShape()));

        scene.getObstacles().removeAll(old);
        Set<String> names = scene.getObstacles().stream().map(Obstacle::getName).collect(Collectors.toSet());
        Iterator<String> free = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "Obstacle " + number)
                .filter(name -> !names.contains(name))
                .iterator();
        given.stream().filter(LevelUpdate::isNumbered).forEach(obstacle -> obstacle.setName(free.next()));
        scene.getObstacles().addAll(given);
        return new Changes(given.size(), reshaped.size(), old.size());
    }

    private static boolean isNumbered(Obstacle obstacle) {
        return obstacle.getName() == null || obstacle.getName().matches("Obstacle [0-9]+");
    }

    /** Pairs those with the same key in their order, and takes them out of both sets. */
    private static <T> Map<T, T> pairBy(Function<T, Object> key, Set<T> old, Set<T> given) {
        Map<Object, Deque<T>> waiting = new HashMap<>();
        old.forEach(each -> waiting.computeIfAbsent(key.apply(each), missing -> new ArrayDeque<>(1))
                .add(each));
        Map<T, T> pairs = new LinkedHashMap<>();
        given.forEach(each -> Optional.ofNullable(waiting.get(key.apply(each)))
                .map(Deque::poll)
                .ifPresent(twin -> pairs.put(twin, each)));
        pairs.forEach((twin, each) -> {
            old.remove(twin);
            given.remove(each);
        });
        return pairs;
    }

    private static Map<Obstacle, Obstacle> pairByOverlap(Set<Obstacle> old, Set<Obstacle> given) {
        List<Obstacle> before = List.copyOf(old);
        List<Obstacle> after = List.copyOf(given);
        Map<Obstacle, Obstacle> pairs = new LinkedHashMap<>();
        Overlaps.pair(
                        before.stream().map(LevelUpdate::boundsOf).toList(),
                        after.stream().map(LevelUpdate::boundsOf).toList())
                .forEach((one, other) -> pairs.put(before.get(one), after.get(other)));
        old.removeAll(pairs.keySet());
        pairs.values().forEach(given::remove);
        return pairs;
    }

    /** The values of a shape, which are equal for equal shapes. */
    static List<Object> keyOf(Shape shape) {
        return shape == null
                ? List.of()
                : shape.eClass().getEAllAttributes().stream().map(shape::eGet).toList();
    }

    private static Rectangle2D boundsOf(Obstacle obstacle) {
        return Placement.of(obstacle).map(Placement::bounds).orElseGet(Rectangle2D.Double::new);
    }

    /** One that has left the level becomes the designer's, since behaviours and the game may refer to it. */
    private void markers() {
        Set<Marker> old = new LinkedHashSet<>(scene.getMarkers());
        Set<Marker> given = new LinkedHashSet<>(fresh.getMarkers());
        pairBy(marker -> List.of(marker.getX(), marker.getZ()), old, given);
        pairBy(Marker::getName, old, given).forEach((kept, now) -> {
            if (kept.isImported()) {
                kept.setX(now.getX());
                kept.setZ(now.getZ());
            }
        });
        old.stream().filter(Marker::isImported).forEach(marker -> marker.setImported(false));
        scene.getMarkers().addAll(given);
    }

    private void flockAndOpenGround() {
        Optional<Zone> given = fresh.getZones().stream().findFirst();
        Optional<Zone> own = scene.getZones().stream().filter(Zone::isImported).findFirst();
        World world = fresh.getWorld();
        Shape ground = given.map(Zone::getShape)
                .orElseGet(() -> Shapes.polygon(
                        Points.rectangle(world.getX(), world.getZ(), world.getWidth(), world.getDepth()), List.of()));
        own.filter(zone -> !EcoreUtil.equals(zone.getShape(), ground)).ifPresent(zone -> zone.setShape(ground));

        for (Flock flock : List.copyOf(fresh.getFlocks())) {
            Optional<Flock> earlier = scene.getFlocks().stream()
                    .filter(other -> flock.getName().equals(other.getName()))
                    .findFirst();
            if (earlier.isPresent()) {
                earlier.get().setCount(flock.getCount());
            } else {
                own.ifPresentOrElse(flock::setSpawnZone, () -> given.ifPresent(scene.getZones()::add));
                scene.getFlocks().add(flock);
            }
        }
    }
}
