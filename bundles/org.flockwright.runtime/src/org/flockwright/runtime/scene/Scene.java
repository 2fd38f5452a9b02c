package org.flockwright.runtime.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A compiled scene: immutable, checked, and all that a simulation needs.
 *
 * <p>Units are metres and seconds. Axes are right-handed with Y up, and the ground is the X-Z plane.
 */
public record Scene(
        World world,
        List<Flock> flocks,
        List<Marker> markers,
        List<Zone> zones,
        List<Obstacle> obstacles,
        List<Field> fields) {
    public Scene {
        flocks = List.copyOf(flocks);
        markers = List.copyOf(markers);
        zones = List.copyOf(zones);
        obstacles = List.copyOf(obstacles);
        fields = List.copyOf(fields);
        Set<String> markerIds = markers.stream().map(Marker::id).collect(Collectors.toSet());
        Set<String> fieldIds = fields.stream().map(Field::id).collect(Collectors.toSet());
        Set<String> flockIds = flocks.stream().map(Flock::id).collect(Collectors.toSet());
        Set<String> zoneIds = zones.stream().map(Zone::id).collect(Collectors.toSet());
        Require.that(flockIds.size() == flocks.size(), "two flocks have the same id");
        for (Flock flock : flocks) {
            flock.spawnZone().ifPresent(id -> Require.that(zoneIds.contains(id), "no zone has the id " + id));
            for (Behavior behavior : flock.behaviors()) {
                if (behavior instanceof Behavior.AvoidFlock avoid) {
                    Require.that(flockIds.contains(avoid.flock()), "no flock has the id " + avoid.flock());
                } else if (behavior instanceof Behavior.FollowField follow) {
                    Require.that(fieldIds.contains(follow.field()), "no field has the id " + follow.field());
                } else if (behavior instanceof Behavior.StayInZone stay) {
                    Require.that(zoneIds.contains(stay.zone()), "no zone has the id " + stay.zone());
                } else if (behavior instanceof Directed directed) {
                    directed.targets()
                            .forEach(id -> Require.that(
                                    flockIds.contains(id) || zoneIds.contains(id) || markerIds.contains(id),
                                    "no marker, zone or flock has the id " + id));
                }
            }
        }
    }

    public Optional<Zone> zone(String id) {
        return zones.stream().filter(zone -> zone.id().equals(id)).findFirst();
    }

    public Optional<Marker> marker(String id) {
        return markers.stream().filter(marker -> marker.id().equals(id)).findFirst();
    }

    public Optional<Field> field(String id) {
        return fields.stream().filter(field -> field.id().equals(id)).findFirst();
    }

    public int agentCount() {
        return flocks.stream().mapToInt(Flock::count).sum();
    }
}
