package org.flockwright.runtime.internal.json;

import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Floats;

/** Builds a {@link Behavior} from its part of a scene.json. */
final class BehaviorDecoder {
    private BehaviorDecoder() {}

    static Behavior behavior(JsonValue json) {
        float weight = json.get("weight").asFloat();
        String type = json.get("type").text();
        return switch (type) {
            case "separation" -> new Behavior.Separation(weight);
            case "alignment" -> new Behavior.Alignment(weight);
            case "cohesion" -> new Behavior.Cohesion(weight);
            case "avoidObstacles" ->
                new Behavior.AvoidObstacles(weight, json.get("lookAhead").asFloat());
            case "avoidFlock" ->
                new Behavior.AvoidFlock(
                        weight, json.get("flock").text(), json.get("range").asFloat());
            case "wander" -> new Behavior.Wander(weight, json.get("period").asFloat());
            case "followField" ->
                new Behavior.FollowField(weight, json.get("field").text());
            case "avoidCrowding" ->
                new Behavior.AvoidCrowding(weight, json.get("range").asFloat());
            case "avoidWalls" ->
                new Behavior.AvoidWalls(weight, json.get("range").asFloat());
            case "stayInZone" ->
                new Behavior.StayInZone(weight, json.get("zone").text());
            case "followPath" ->
                new Behavior.FollowPath(
                        weight,
                        json.get("points").polyline(),
                        new Floats(json.get("heights").numbers()),
                        json.get("loop").truth());
            case "travelRoute" ->
                new Behavior.TravelRoute(weight, json.get("route").text());
            case "seek" -> new Directed.Seek(weight, json.get("target").text());
            case "pursue" -> new Directed.Pursue(weight, json.get("target").text());
            case "flee" ->
                new Directed.Flee(
                        weight, json.get("target").text(), json.get("range").asFloat());
            case "evade" ->
                new Directed.Evade(
                        weight, json.get("target").text(), json.get("range").asFloat());
            case "hide" ->
                new Directed.Hide(
                        weight, json.get("target").text(), json.get("range").asFloat());
            case "arrive" ->
                new Directed.Arrive(
                        weight,
                        json.get("target").text(),
                        json.get("slowingRadius").asFloat());
            case "interpose" ->
                new Directed.Interpose(
                        weight, json.get("target").text(), json.get("other").text());
            case "offsetPursuit" ->
                new Directed.OffsetPursuit(
                        weight,
                        json.get("target").text(),
                        json.get("behind").asFloat(),
                        json.get("right").asFloat());
            case "levelFlight" -> new Behavior.LevelFlight(weight);
            default -> throw json.fault("\"" + type + "\" is not a behaviour");
        };
    }
}
