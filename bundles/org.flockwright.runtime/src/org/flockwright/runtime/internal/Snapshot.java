package org.flockwright.runtime.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.groups.Journey;
import org.flockwright.runtime.internal.machines.Minds;
import org.flockwright.runtime.internal.machines.Post;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.scene.World;

/** All that changes as a scene runs. Flocks, zones and routes go by their ids, so that another scene can take it over. */
public record Snapshot(
        Clock clock,
        Map<String, Agents> agents,
        Map<String, Minds> minds,
        Map<String, SpotPatch> patches,
        Map<List<String>, Journey> journeys,
        Map<String, LiveMarker> markers,
        Post post) {
    public static Snapshot atStart(World world) {
        return new Snapshot(
                new Clock(0, world.timeStep(), 0, 0), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), new Post());
    }

    /** One that shares nothing with the run. */
    public Snapshot copy() {
        return new Snapshot(
                clock,
                copy(agents, Agents::copy),
                copy(minds, Minds::copy),
                copy(patches, SpotPatch::new),
                copy(journeys, Journey::copy),
                copy(markers, LiveMarker::copy),
                post.copy());
    }

    private static <K, T> Map<K, T> copy(Map<K, T> originals, UnaryOperator<T> copier) {
        return originals.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> copier.apply(entry.getValue())));
    }

    public long bytes() {
        return 512L * (1 + agents.size())
                + Agents.BYTES_EACH
                        * agents.values().stream().mapToLong(Agents::capacity).sum()
                + minds.values().stream().mapToLong(Minds::bytes).sum()
                + patches.values().stream().mapToLong(SpotPatch::bytes).sum()
                + journeys.values().stream().mapToLong(Journey::bytes).sum()
                + post.bytes();
    }
}
