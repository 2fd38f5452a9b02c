package org.flockwright.ui.roadmap;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.files.Decimals;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.value.Meta;
import org.flockwright.navigation.Stages;
import org.flockwright.runtime.paths.Girth;
import org.flockwright.runtime.paths.Itinerary;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;

/** Plans one route on each kind of roadmap. */
final class Comparison {
    static final List<String> COLUMNS = List.of("Kind", "Length", "Clearance", "Build");
    private static final double MOST_CLEARANCE = 100;

    private Comparison() {}

    /** A row of cells for each kind. Length and least clearance are those of the backbone, before any shaping. */
    static List<List<String>> of(Route route, RoadmapPlan plan, Scene scene, Stages stages) {
        return RoadmapKind.VALUES.stream()
                .map(kind -> {
                    String name = Meta.label(ModelPackage.Literals.ROADMAP_KIND.getEEnumLiteral(kind.getValue()));
                    long start = System.nanoTime();
                    Pathfinder paths = RoadmapBuilder.buildOne(
                            plan.as(kind),
                            scene.world(),
                            scene.obstacles(),
                            (stage, share) ->
                                    stages.reach(stage, (kind.getValue() + share) / RoadmapKind.VALUES.size()));
                    String time = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms";
                    Navigator navigator = new Navigator(paths, scene.world(), scene.obstacles());
                    Itinerary itinerary = navigator.plan(Navigator.stopsOf(route, scene), Girth.NONE);
                    return itinerary.trouble().isPresent()
                            ? List.of(name, "no route", "", time)
                            : List.of(
                                    name,
                                    metres(Position.lengthOf(itinerary.backbone())),
                                    metres(navigator.leastClearance(itinerary.backbone(), MOST_CLEARANCE)),
                                    time);
                })
                .toList();
    }

    private static String metres(double length) {
        return Decimals.format(Decimals.round(length, 2)) + " m";
    }
}
