package org.flockwright.runtime.internal.json;

import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Ints;
import org.flockwright.runtime.scene.Roadmap;
import org.flockwright.runtime.scene.Route;

/** Builds roadmaps and routes from their parts of a scene.json. */
final class RoadmapDecoder {
    private RoadmapDecoder() {}

    static Roadmap roadmap(JsonValue json) {
        return new Roadmap(
                json.get("id").text(),
                json.get("name").text(),
                json.get("grid").asFloat(),
                json.get("corners").polyline(),
                ints(json.get("triangles")),
                json.find("graph").map(graph -> graph.object(RoadmapDecoder::graph)));
    }

    static Route route(JsonValue json) {
        return new Route(
                json.get("id").text(),
                json.get("name").text(),
                json.get("roadmap").text(),
                json.get("stops").polyline(),
                json.find("goal").map(JsonValue::text),
                json.get("repeat").choice(Route.Repeat.class),
                json.get("formation").choice(Route.Formation.class),
                json.get("spacing").asFloat(),
                json.get("clearance").asFloat(),
                json.get("smallObstacle").asFloat());
    }

    private static Roadmap.Graph graph(JsonValue json) {
        return new Roadmap.Graph(
                json.get("nodes").polyline(),
                ints(json.get("links")),
                new Floats(json.get("costs").numbers()));
    }

    private static Ints ints(JsonValue json) {
        return new Ints(json.items().stream().mapToInt(JsonValue::asInt).toArray());
    }
}
