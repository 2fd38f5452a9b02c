package org.flockwright.runtime.internal;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.machines.Minds;
import org.flockwright.runtime.internal.machines.Post;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.scene.World;

/** All that changes as a scene runs. Flocks and zones go by their ids, so that another scene can take it over. */
public record Snapshot(
        Clock clock, Map<String, Agents> agents, Map<String, Minds> minds, Map<String, SpotPatch> patches, Post post) {
    public static Snapshot atStart(World world) {
        return new Snapshot(new Clock(0, world.timeStep(), 0, 0), Map.of(), Map.of(), Map.of(), new Post());
    }

    /** One that shares nothing with the run. */
    public Snapshot copy() {
        return new Snapshot(
                clock,
                copy(agents, Agents::copy),
                copy(minds, Minds::copy),
                copy(patches, SpotPatch::new),
                post.copy());
    }

    private static <T> Map<String, T> copy(Map<String, T> originals, UnaryOperator<T> copier) {
        return originals.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> copier.apply(entry.getValue())));
    }

    public long bytes() {
        return 512L * (1 + agents.size())
                + Agents.BYTES_EACH
                        * agents.values().stream().mapToLong(Agents::capacity).sum()
                + minds.values().stream().mapToLong(Minds::bytes).sum()
                + patches.values().stream().mapToLong(SpotPatch::bytes).sum()
                + post.bytes();
    }
}
