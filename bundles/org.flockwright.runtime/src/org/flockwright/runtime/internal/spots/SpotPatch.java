package org.flockwright.runtime.internal.spots;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.Spot;
import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Region;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** The spots of one zone while a scene runs: where they lie, what is left of each, and who holds it. */
public final class SpotPatch {
    public static final int NONE = -1;

    /** The room that a spot keeps from obstacles, in metres. */
    private static final float CLEARANCE = 0.3f;

    private static final int TRIES_FOR_EACH = 200;

    /** The strides of the R2 sequence, which spreads any number of points evenly. */
    private static final double STRIDE_X = 0.7548776662466927;

    private static final double STRIDE_Z = 0.5698402909980532;

    private final Zone zone;
    private final Zone.Spots spots;
    private final Vectors places;
    private final int count;
    private final float[] amount;
    private final boolean[] spent;
    private final boolean[] taken;

    /** For the id of a flock that comes here, the spot of each agent by its number. */
    private final Map<String, int[]> heldByFlock = new HashMap<>();

    private int free;

    public SpotPatch(Zone zone, World world, Solids solids) {
        this.zone = zone;
        spots = zone.spots().orElseThrow();
        places = new Vectors(spots.count());
        count = scatter(world, new Probe(solids));
        amount = new float[count];
        spent = new boolean[count];
        taken = new boolean[count];
        Arrays.fill(amount, 1);
        free = count;
    }

    /** A copy, for a checkpoint. */
    public SpotPatch(SpotPatch original) {
        zone = original.zone;
        spots = original.spots;
        places = original.places;
        count = original.count;
        amount = original.amount.clone();
        spent = original.spent.clone();
        taken = original.taken.clone();
        free = original.free;
        original.heldByFlock.forEach((flock, held) -> heldByFlock.put(flock, held.clone()));
    }

    private int scatter(World world, Probe probe) {
        Region region = new Region(zone.shape());
        Bounds box = region.bounds().intersection(world.bounds());
        Dice dice = new Dice(world.seed(), zone.id(), "spots");
        int found = 0;
        for (int attempt = 0; attempt < TRIES_FOR_EACH * (spots.count() + 10) && found < spots.count(); attempt++) {
            float x = box.minX() + box.width() * (float) ((dice.unit(0, 0) + attempt * STRIDE_X) % 1);
            float z = box.minZ() + box.depth() * (float) ((dice.unit(0, 1) + attempt * STRIDE_Z) % 1);
            if (box.contains(x, z) && region.contains(x, z) && probe.floorUnder(x, z, CLEARANCE) <= zone.bottom()) {
                places.set(found++, x, zone.bottom(), z);
            }
        }
        return found;
    }

    /** Lets the agents of a flock hold spots here, and returns the spot of each by its number. */
    int[] admit(Flock flock) {
        int[] held = new int[flock.count()];
        Arrays.fill(held, NONE);
        heldByFlock.put(flock.id(), held);
        return held;
    }

    /** Takes over from the patch that this zone had in an earlier scene, once all flocks have been admitted. */
    public void inherit(SpotPatch earlier) {
        for (int spot = 0; spot < Math.min(count, earlier.count) && spots.useTime() > 0; spot++) {
            amount[spot] = earlier.amount[spot];
            spent[spot] = earlier.spent[spot];
            free -= spent[spot] ? 1 : 0;
        }
        heldByFlock.forEach((flock, held) -> {
            int[] before = earlier.heldByFlock.getOrDefault(flock, new int[0]);
            for (int agent = 0; agent < Math.min(held.length, before.length); agent++) {
                if (before[agent] != NONE && before[agent] < count) {
                    held[agent] = take(before[agent]);
                }
            }
        });
    }

    public Zone zone() {
        return zone;
    }

    public Vectors places() {
        return places;
    }

    public int freeCount() {
        return free;
    }

    /** The spot that an agent holds, or {@link #NONE}. */
    public int heldBy(Flock flock, int agent) {
        int[] held = heldByFlock.get(flock.id());
        return held == null ? NONE : held[agent];
    }

    /** Whether an agent of a flock is near enough to a spot to use it. */
    public boolean isWithinReach(int spot, Flock flock, Agents agents, int slot) {
        float reach = Math.max(3 * flock.radius(), flock.senses().separationRange() / 2);
        return Vectors.length(
                        places.x[spot] - agents.position.x[slot],
                        places.y[spot] - Math.max(0, agents.position.y[slot] - flock.radius()),
                        places.z[spot] - agents.position.z[slot])
                <= reach;
    }

    /** The nearest spot that is neither taken nor used up, or {@link #NONE}. */
    public int nearestFree(float x, float z) {
        int nearest = NONE;
        float least = Float.POSITIVE_INFINITY;
        for (int spot = 0; spot < count && free > 0; spot++) {
            float dx = places.x[spot] - x;
            float dz = places.z[spot] - z;
            if (dx * dx + dz * dz < least && !taken[spot] && !spent[spot]) {
                least = dx * dx + dz * dz;
                nearest = spot;
            }
        }
        return nearest;
    }

    int take(int spot) {
        if (spot != NONE) {
            taken[spot] = true;
            free--;
        }
        return spot;
    }

    void release(int spot) {
        taken[spot] = false;
        free += spent[spot] ? 0 : 1;
    }

    /** Eats from a spot for a time, and says whether that used it up. */
    boolean use(int spot, float seconds) {
        if (spots.useTime() > 0) {
            amount[spot] = Math.max(0, amount[spot] - seconds / spots.useTime());
            spent[spot] = amount[spot] == 0;
        }
        return spent[spot];
    }

    public void regrow(float seconds) {
        for (int spot = 0; spot < count; spot++) {
            if (!taken[spot] && amount[spot] < 1) {
                amount[spot] = Math.min(1, amount[spot] + seconds / spots.regrowTime());
                free += spent[spot] && amount[spot] == 1 ? 1 : 0;
                spent[spot] &= amount[spot] < 1;
            }
        }
    }

    public Stream<Spot> spots() {
        return IntStream.range(0, count)
                .mapToObj(spot -> new Spot(
                        zone, places.x[spot], places.y[spot], places.z[spot], amount[spot], !spent[spot], taken[spot]));
    }

    public long bytes() {
        return 6L * count
                + heldByFlock.values().stream()
                        .mapToLong(held -> 4L * held.length)
                        .sum();
    }

    public long hash() {
        return Dice.mix(Dice.mix(Arrays.hashCode(amount)) + Arrays.hashCode(taken));
    }
}
