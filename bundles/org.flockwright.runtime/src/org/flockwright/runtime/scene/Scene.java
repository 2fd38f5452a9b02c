package org.flockwright.runtime.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
        List<Field> fields,
        List<Machine> machines,
        List<Roadmap> roadmaps,
        List<Route> routes) {
    public Scene {
        flocks = List.copyOf(flocks);
        markers = List.copyOf(markers);
        zones = List.copyOf(zones);
        obstacles = List.copyOf(obstacles);
        fields = List.copyOf(fields);
        machines = List.copyOf(machines);
        roadmaps = List.copyOf(roadmaps);
        routes = List.copyOf(routes);
        Require.that(flocks.stream().map(Flock::id).distinct().count() == flocks.size(), "two flocks have the same id");
        References references = new References()
                .with("flock", flocks, Flock::id)
                .with("marker", markers, Marker::id)
                .with("zone", zones, Zone::id)
                .with("field", fields, Field::id)
                .with("machine", machines, Machine::id)
                .with("roadmap", roadmaps, Roadmap::id)
                .with("route", routes, Route::id);
        routes.forEach(references::check);
        flocks.forEach(references::check);
        machines.forEach(references::check);
    }

    public Optional<Machine> machineOf(Flock flock) {
        return flock.machine()
                .flatMap(id -> machines.stream()
                        .filter(machine -> machine.id().equals(id))
                        .findFirst());
    }

    /** The highest maximum speed of a flock and its states, in m/s. */
    public float topSpeedOf(Flock flock) {
        return machineOf(flock).stream()
                .flatMap(machine -> machine.states().stream())
                .flatMap(state -> state.limits().stream())
                .map(Machine.Limits::maxSpeed)
                .reduce(flock.movement().maxSpeed(), Math::max);
    }

    /** An agent that goes farther than this many metres in that time has wrapped or respawned. */
    public double longestMove(Flock flock, double seconds) {
        return 1.25 * topSpeedOf(flock) * (1 + flock.movement().variation()) * seconds + flock.radius();
    }

    /** The ids of the routes that a flock travels, in any state. */
    public Stream<String> routesOf(Flock flock) {
        return Stream.concat(
                        flock.behaviors().stream(),
                        machineOf(flock).stream()
                                .flatMap(machine -> machine.states().stream())
                                .flatMap(state -> state.behaviors().stream()))
                .filter(Behavior.TravelRoute.class::isInstance)
                .map(travel -> ((Behavior.TravelRoute) travel).route());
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
