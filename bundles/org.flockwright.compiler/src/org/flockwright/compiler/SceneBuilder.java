package org.flockwright.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flockwright.compiler.field.FieldBuilder;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Footprints;
import org.flockwright.navigation.Stages;
import org.flockwright.runtime.SpawnRoom;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.locationtech.jts.geom.Coordinate;

/** The heavy part of compiling. It redoes only what an edit changed. One thread at a time may use it. */
public final class SceneBuilder {
    private final FieldBuilder fields = new FieldBuilder();
    private final Memo<Shape.Polygon, Optional<Coordinate>> flaws = new Memo<>();

    private final RoadmapBuilder roadmaps = new RoadmapBuilder();
    private final Stages stages;

    public SceneBuilder() {
        this(Stages.UNWATCHED);
    }

    /** Takes what hears of the long parts, and may cancel them. */
    public SceneBuilder(Stages stages) {
        this.stages = stages;
    }

    private List<Pathfinder> pathfindersOf(Blueprint blueprint) {
        return roadmaps.build(blueprint.roadmaps(), blueprint.world(), blueprint.obstacles(), stages);
    }

    /** The same blueprint always gives an equal scene. */
    public Scene build(Blueprint blueprint) {
        return new Scene(
                blueprint.world(),
                blueprint.flocks(),
                blueprint.markers(),
                blueprint.zones(),
                blueprint.obstacles(),
                fields.build(blueprint.fields(), blueprint.world(), blueprint.obstacles()),
                blueprint.machines(),
                pathfindersOf(blueprint).stream().map(Pathfinder::roadmap).toList(),
                blueprint.routes());
    }

    /** Builds a draft, and adds the problems that only its geometry shows. */
    public Compilation finish(Draft draft) {
        List<Problem> problems = new ArrayList<>(draft.problems());
        Optional<Blueprint> playable = draft.blueprint().map(blueprint -> {
            Scene scene = build(blueprint);
            List<Flock> cramped = SpawnRoom.flocksWithout(scene);
            cramped.forEach(flock -> problems.add(noRoom(draft, scene, flock)));
            List<Pathfinder> pathfinders = pathfindersOf(blueprint);
            for (int index = 0; index < pathfinders.size(); index++) {
                problems.addAll(new RouteCheck(draft, scene)
                        .problemsOf(blueprint.roadmaps().get(index), pathfinders.get(index)));
            }
            flaws.nextRound();
            scene.zones()
                    .forEach(zone -> crossing(draft, zone.id(), zone.shape()).ifPresent(problems::add));
            scene.obstacles()
                    .forEach(obstacle ->
                            crossing(draft, obstacle.id(), obstacle.shape()).ifPresent(problems::add));
            return blueprint.withoutAgentsOf(cramped);
        });
        problems.sort(Comparator.comparing(Problem::severity));
        return new Compilation(
                playable.map(blueprint -> new Edition(blueprint, build(blueprint))), List.copyOf(problems));
    }

    private static Problem noRoom(Draft draft, Scene scene, Flock flock) {
        String place = flock.spawnZone()
                .flatMap(scene::zone)
                .map(zone -> "zone " + OneLine.quoted(zone.name()))
                .orElse("the world");
        return Problem.error(
                draft.elements().get(flock.id()),
                "it has no room to spawn in " + place,
                "clear some ground there inside the world, or make its radius smaller");
    }

    private Optional<Problem> crossing(Draft draft, String id, Shape shape) {
        Optional<Coordinate> flaw =
                shape instanceof Shape.Polygon polygon ? flaws.get(polygon, Footprints::flaw) : Optional.empty();
        return flaw.map(at -> Problem.warning(
                draft.elements().get(id),
                "its outlines cross or overlap near " + new Points(Decimals.round(at.x, 2), Decimals.round(at.y, 2)),
                "move the corners there, since an area enclosed twice counts as outside"));
    }
}
