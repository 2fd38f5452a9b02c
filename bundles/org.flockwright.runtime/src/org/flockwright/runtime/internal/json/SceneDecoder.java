package org.flockwright.runtime.internal.json;

import org.flockwright.runtime.SceneJson;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Senses;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** Builds a {@link Scene} from the text of a scene.json. */
public final class SceneDecoder {
    private SceneDecoder() {}

    public static Scene decode(String text) {
        return new JsonValue("scene", new JsonParser(text).parse()).object(SceneDecoder::scene);
    }

    private static Scene scene(JsonValue json) {
        json.find("$schema");
        JsonValue version = json.get("formatVersion");
        if (version.asInt() < 1 || version.asInt() > SceneJson.FORMAT_VERSION) {
            throw version.fault("this runtime reads up to version " + SceneJson.FORMAT_VERSION + ", not "
                    + version.asInt() + "; use the runtime of the editor that exported the scene");
        }
        return new Scene(
                json.get("world").object(SceneDecoder::world),
                json.get("flocks").objects(SceneDecoder::flock),
                json.get("markers").objects(SceneDecoder::marker),
                json.get("zones").objects(SceneDecoder::zone),
                json.get("obstacles").objects(SceneDecoder::obstacle),
                json.get("fields").objects(SceneDecoder::field),
                json.get("machines").objects(MachineDecoder::machine),
                json.get("roadmaps").objects(RoadmapDecoder::roadmap),
                json.get("routes").objects(RoadmapDecoder::route));
    }

    private static Field field(JsonValue json) {
        return new Field(
                json.get("id").text(),
                json.get("name").text(),
                json.get("minX").asFloat(),
                json.get("minZ").asFloat(),
                json.get("cellSize").asFloat(),
                json.get("columns").asInt(),
                json.get("rows").asInt(),
                json.get("layers").asInt(),
                new Floats(json.get("vectors").numbers()));
    }

    private static World world(JsonValue json) {
        JsonValue seed = json.get("seed");
        if (!seed.text().matches("-?[0-9]{1,19}")) {
            throw seed.fault("must be a whole number in quotes");
        }
        return new World(
                json.get("bounds").object(SceneDecoder::bounds),
                json.get("height").asFloat(),
                json.get("edges").choice(World.EdgeRule.class),
                Long.parseLong(seed.text()),
                json.get("timeStep").asDouble());
    }

    private static Bounds bounds(JsonValue json) {
        return new Bounds(
                json.get("minX").asFloat(),
                json.get("minZ").asFloat(),
                json.get("maxX").asFloat(),
                json.get("maxZ").asFloat());
    }

    private static Flock flock(JsonValue json) {
        return new Flock(
                json.get("id").text(),
                json.get("name").text(),
                json.get("count").asInt(),
                json.get("spatial").truth(),
                json.get("radius").asFloat(),
                json.get("movement").object(SceneDecoder::movement),
                json.get("senses").object(SceneDecoder::senses),
                json.get("appearance").object(SceneDecoder::appearance),
                json.find("spawnZone").map(JsonValue::text),
                json.get("mixing").choice(Flock.Mixing.class),
                json.get("behaviors").objects(BehaviorDecoder::behavior),
                json.find("machine").map(JsonValue::text));
    }

    private static Movement movement(JsonValue json) {
        return new Movement(
                json.get("locomotion").choice(Movement.Locomotion.class),
                json.get("speed").asFloat(),
                json.get("maxSpeed").asFloat(),
                json.get("maxForce").asFloat(),
                json.get("turnRate").asFloat(),
                json.get("turnTime").asFloat(),
                json.get("variation").asFloat());
    }

    private static Senses senses(JsonValue json) {
        return new Senses(
                json.get("perceptionRange").asFloat(),
                json.get("separationRange").asFloat(),
                json.get("viewAngle").asFloat(),
                json.get("blockedByWalls").truth(),
                json.find("neighborhood").map(found -> found.object(SceneDecoder::neighborhood)));
    }

    private static Neighborhood neighborhood(JsonValue json) {
        int count = json.get("count").asInt();
        float cellSize = json.get("cellSize").asFloat();
        return switch (json.get("type").text()) {
            case "nearest" -> new Neighborhood.Nearest(count, cellSize);
            case "representatives" ->
                new Neighborhood.Representatives(count, json.get("exactRings").asInt(), cellSize);
            default -> throw json.get("type").fault("must be nearest or representatives");
        };
    }

    private static Appearance appearance(JsonValue json) {
        return new Appearance(
                json.get("look").choice(Appearance.Look.class),
                json.get("color").text());
    }

    private static Marker marker(JsonValue json) {
        return new Marker(
                json.get("id").text(),
                json.get("name").text(),
                json.get("x").asFloat(),
                json.get("y").asFloat(),
                json.get("z").asFloat());
    }

    private static Zone zone(JsonValue json) {
        return new Zone(
                json.get("id").text(),
                json.get("name").text(),
                json.get("kind").choice(Zone.Kind.class),
                json.get("bottom").asFloat(),
                json.get("top").asFloat(),
                json.get("shape").object(SceneDecoder::shape),
                json.find("spots").map(spots -> spots.object(SceneDecoder::spots)));
    }

    private static Zone.Spots spots(JsonValue json) {
        return new Zone.Spots(
                json.get("count").asInt(),
                json.get("useTime").asFloat(),
                json.get("regrowTime").asFloat());
    }

    private static Obstacle obstacle(JsonValue json) {
        return new Obstacle(
                json.get("id").text(),
                json.get("name").text(),
                json.get("height").asFloat(),
                json.get("shape").object(SceneDecoder::shape));
    }

    private static Shape shape(JsonValue json) {
        String type = json.get("type").text();
        return switch (type) {
            case "polygon" ->
                new Shape.Polygon(
                        json.get("outline").polyline(),
                        json.get("holes").items().stream()
                                .map(JsonValue::polyline)
                                .toList());
            case "circle" ->
                new Shape.Circle(
                        json.get("x").asFloat(),
                        json.get("z").asFloat(),
                        json.get("radius").asFloat());
            case "wall" ->
                new Shape.Wall(
                        json.get("points").polyline(), json.get("thickness").asFloat());
            default -> throw json.fault("\"" + type + "\" is not a shape");
        };
    }
}
