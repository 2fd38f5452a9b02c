package org.flockwright.compiler;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.compiler.field.FieldPlan;
import org.flockwright.model.Circle;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Polygon;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Space;
import org.flockwright.model.Wall;
import org.flockwright.model.ZoneKind;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.Points;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** Validates the editable model, and turns it into plain data. It is quick enough to follow a drag on the UI thread. */
public final class SceneCompiler {
    private final Memo<Points, Polyline> polylines = new Memo<>();

    public Draft draft(SceneModel model) {
        polylines.nextRound();
        List<Problem> problems = Validation.problemsOf(model);
        Set<EObject> faulty = new HashSet<>();
        problems.stream()
                .filter(Problem::isError)
                .map(Problem::subject)
                .forEach(subject ->
                        faulty.add(subject instanceof org.flockwright.model.Shape ? subject.eContainer() : subject));
        model.getMachines().stream()
                .filter(machine -> faulty.containsAll(Machines.statesOf(machine)))
                .forEach(faulty::add);
        model.getRoadmaps().stream()
                .filter(faulty::contains)
                .toList()
                .forEach(roadmap -> faulty.addAll(roadmap.getRoutes()));
        Predicate<EObject> sound = object -> !faulty.contains(object);
        Map<String, Element> elements = new HashMap<>();
        Elements.of(model).forEach(element -> elements.putIfAbsent(element.getId(), element));
        if (faulty.contains(model) || faulty.contains(model.getWorld())) {
            return new Draft(Optional.empty(), problems, elements);
        }
        World world = world(model.getWorld());
        Blueprint blueprint = new Blueprint(
                world,
                each(model.getFlocks(), sound, flock -> FlockCompiler.compile(flock, world, sound)),
                each(model.getMarkers(), sound, SceneCompiler::marker),
                each(model.getZones(), sound, this::zone),
                each(model.getObstacles(), sound, this::obstacle),
                each(model.getFields(), sound, field -> field(field, sound)),
                each(model.getMachines(), sound, new MachineCompiler(sound)::compile),
                each(model.getRoadmaps(), sound, new RoadmapCompiler(sound)::plan),
                each(
                        model.getRoadmaps().stream()
                                .flatMap(roadmap -> roadmap.getRoutes().stream())
                                .toList(),
                        sound,
                        new RoadmapCompiler(sound)::route));
        return new Draft(Optional.of(blueprint), problems, elements);
    }

    private static <E extends EObject, T> List<T> each(
            List<E> elements, Predicate<EObject> sound, Function<E, T> compile) {
        return elements.stream().filter(sound).map(compile).toList();
    }

    private static World world(org.flockwright.model.World world) {
        Bounds bounds = new Bounds(
                (float) world.getX(), (float) world.getZ(), (float) (world.getX() + world.getWidth()), (float)
                        (world.getZ() + world.getDepth()));
        return new World(
                bounds,
                (float) world.getHeight(),
                World.EdgeRule.valueOf(world.getEdges().name()),
                world.getSeed(),
                world.getTimeStep());
    }

    private static Marker marker(org.flockwright.model.Marker marker) {
        return new Marker(marker.getId(), Elements.nameOf(marker), (float) marker.getX(), (float) marker.getY(), (float)
                marker.getZ());
    }

    private Zone zone(org.flockwright.model.Zone zone) {
        return new Zone(
                zone.getId(),
                Elements.nameOf(zone),
                Zone.Kind.valueOf(zone.getKind().name()),
                (float) zone.getBottom(),
                (float) zone.getTop(),
                shape(zone.getShape()),
                Optional.of(zone)
                        .filter(own -> Meta.applies(own, ModelPackage.Literals.ZONE__SPOTS))
                        .map(SceneCompiler::spots));
    }

    private static Zone.Spots spots(org.flockwright.model.Zone zone) {
        return new Zone.Spots(zone.getSpots(), zone.getKind() == ZoneKind.FOOD ? (float) zone.getUseTime() : 0, (float)
                zone.getRegrowTime());
    }

    private Obstacle obstacle(org.flockwright.model.Obstacle obstacle) {
        return new Obstacle(
                obstacle.getId(), Elements.nameOf(obstacle), (float) obstacle.getHeight(), shape(obstacle.getShape()));
    }

    private FieldPlan field(org.flockwright.model.Field field, Predicate<EObject> sound) {
        boolean spatial = field.getSpace() == Space.SPATIAL;
        return new FieldPlan(
                field.getId(),
                Elements.nameOf(field),
                spatial,
                (float) field.getCellSize(),
                field.getKernel(),
                (float) field.getSpeed(),
                (float) field.getFalloff(),
                field.getRepulsion(),
                (float) field.getClearance(),
                (float) field.getCircleScale(),
                each(field.getLines(), sound, line -> line(line, spatial)));
    }

    private FieldPlan.Line line(ControlLine line, boolean spatial) {
        return new FieldPlan.Line(
                line.getId(),
                polyline(line.getPoints()),
                spatial
                        ? PlainData.heights(line)
                        : new Floats(new float[line.getPoints().size()]),
                (float) line.getStrength());
    }

    private Shape shape(org.flockwright.model.Shape shape) {
        if (shape instanceof Circle circle) {
            return new Shape.Circle((float) circle.getX(), (float) circle.getZ(), (float) circle.getRadius());
        } else if (shape instanceof Wall wall) {
            return new Shape.Wall(polyline(wall.getPoints()), (float) wall.getThickness());
        }
        Polygon polygon = (Polygon) shape;
        return new Shape.Polygon(
                polyline(polygon.getOutline()),
                polygon.getHoles().stream().map(this::polyline).toList());
    }

    private Polyline polyline(Points points) {
        return polylines.get(points, PlainData::polyline);
    }
}
