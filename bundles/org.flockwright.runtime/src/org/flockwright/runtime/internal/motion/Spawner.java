package org.flockwright.runtime.internal.motion;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.flockwright.runtime.SceneException;
import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Region;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** Places agents at seeded random spots of their spawn zone, clear of obstacles and, where there is room, of each other. */
public final class Spawner {
    /** After this many spots that fit but are taken, the zone counts as crowded and an agent takes the next. */
    private static final int TRIES_FOR_AN_EMPTY_SPOT = 12;

    private static final int TRIES_FOR_THE_FIRST_AGENT = 1_000_000;
    private static final int TRIES = 1000;

    private final Flock flock;
    private final Optional<Zone> zone;
    private final Optional<Region> region;
    private final Solids solids;
    private final Body body;
    private final Bounds bounds;
    private final Bounds box;
    private final float bottom;
    private final float top;
    /** How far a spot keeps from others and from the zone's rim, where there is room. */
    private final float elbowRoom;

    private final Dice spots;
    private final Dice headings;
    private final Dice paces;

    public Spawner(Scene scene, Flock flock, Solids solids) {
        this(scene, flock, solids, flock.spawnZone(), "spot", false, 0);
    }

    private Spawner(
            Scene scene,
            Flock flock,
            Solids solids,
            Optional<String> zoneId,
            String purpose,
            boolean resting,
            float elbowRoom) {
        this.elbowRoom = elbowRoom;
        this.flock = flock;
        this.solids = solids;
        World world = scene.world();
        bounds = world.bounds();
        body = new Body(flock, world);
        zone = zoneId.flatMap(scene::zone);
        region = zone.map(found -> new Region(found.shape()));
        box = region.map(found -> found.bounds().intersection(world.bounds())).orElse(world.bounds());
        float floor = zone.map(Zone::bottom).orElse(0f);
        bottom = flyable(resting ? body.restingOn(floor) : floor);
        top = resting ? bottom : flyable(zone.map(Zone::top).orElse(world.height()));
        spots = new Dice(world.seed(), flock.id(), purpose);
        headings = new Dice(world.seed(), flock.id(), "heading");
        paces = new Dice(world.seed(), flock.id(), "pace");
    }

    /** A point in a zone for each agent by its number, or none if the zone has no room. Points keep apart and off the rim where they can, so that separation pushes no agent away from its own, or out of the zone. */
    public static Vectors ownPoints(Scene scene, Flock flock, Solids solids, String zoneId) {
        Spawner inZone = new Spawner(
                scene,
                flock,
                solids,
                Optional.of(zoneId),
                "point in " + zoneId,
                scene.zone(zoneId).orElseThrow().isForResting(),
                flock.senses().separationRange());
        Agents standIns = new Agents(inZone.hasRoom() ? flock.count() : 0);
        inZone.populate(standIns, new Agents(0));
        return standIns.position;
    }

    private float flyable(float height) {
        return flock.spatial() ? Math.max(body.radius(), Math.min(body.ceiling(), height)) : 0;
    }

    /**
     * Fills a flock. It keeps the earlier agents, in their order and as many as it has room for, and spawns the rest.
     *
     * @throws SceneException if there is no room for even one
     */
    public void populate(Agents agents, Agents earlier) {
        Probe probe = new Probe(solids);
        Resettlement resettlement = new Resettlement(body, bounds, probe);
        int kept = 0;
        for (int slot = 0; slot < earlier.capacity(); slot++) {
            if (earlier.number[slot] < agents.capacity()) {
                agents.copy(kept, earlier, slot, 1);
                agents.pace[kept] = paceOf(agents.number[kept]);
                if (!resettlement.settle(agents, kept)) {
                    place(agents, kept, probe, slotTaken -> true);
                }
                kept++;
            }
        }
        if (kept < agents.capacity()) {
            TakenSpots taken =
                    new TakenSpots(agents.position, agents.capacity(), Math.max(2 * body.radius(), elbowRoom));
            for (int slot = kept; slot < agents.capacity(); slot++) {
                agents.number[slot] = slot;
                place(agents, slot, probe, taken::claim);
                launch(agents, slot, 0);
            }
        }
    }

    private void place(Agents agents, int slot, Probe probe, IntPredicate claim) {
        if (!findSpot(agents, slot, probe, claim)) {
            standBesideAnother(agents, slot);
        }
    }

    private float paceOf(int number) {
        return 1 + flock.movement().variation() * paces.signed(number, 0);
    }

    /** Whether {@link #populate} will find a spot for the first agent. */
    public boolean hasRoom() {
        return findSpot(new Agents(1), 0, new Probe(solids), slot -> true);
    }

    /** Starts an agent again, and says whether a spot was found. */
    boolean respawn(Batch batch, int i, Probe probe) {
        long firstTry = (batch.step + 1) * TRIES_FOR_THE_FIRST_AGENT;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            if (trySpot(batch, i, probe, firstTry + attempt, false)) {
                launch(batch, i, batch.step + 1);
                return true;
            }
        }
        return false;
    }

    private boolean findSpot(Agents agents, int slot, Probe probe, IntPredicate claim) {
        int tries = slot == 0 ? TRIES_FOR_THE_FIRST_AGENT : TRIES;
        int fitting = 0;
        for (int attempt = 0; attempt < tries && fitting < TRIES_FOR_AN_EMPTY_SPOT; attempt++) {
            if (trySpot(agents, slot, probe, attempt, attempt < TRIES / 10)) {
                fitting++;
                if (claim.test(slot)) {
                    break;
                }
            }
        }
        return fitting > 0;
    }

    private boolean isOffTheRim(float x, float z) {
        return elbowRoom == 0
                || region.filter(area -> area.contains(x - elbowRoom, z)
                                && area.contains(x + elbowRoom, z)
                                && area.contains(x, z - elbowRoom)
                                && area.contains(x, z + elbowRoom))
                        .isPresent();
    }

    /** Leaves the agent as it is unless the spot fits. */
    private boolean trySpot(Agents agents, int slot, Probe probe, long attempt, boolean choosy) {
        int number = agents.number[slot];
        float x = box.minX() + box.width() * spots.unit(number, 3 * attempt);
        float y = bottom + (top - bottom) * spots.unit(number, 3 * attempt + 1);
        float z = box.minZ() + box.depth() * spots.unit(number, 3 * attempt + 2);
        boolean fits = box.contains(x, z)
                && (region.isEmpty() || region.get().contains(x, z))
                && (!choosy || isOffTheRim(x, z))
                && body.fits(probe, x, y, z);
        if (fits) {
            agents.position.set(slot, x, y, z);
        }
        return fits;
    }

    /** Where free spots are too rare to hit, an agent starts on an earlier one, and they part as they move. */
    private void standBesideAnother(Agents agents, int slot) {
        if (slot == 0) {
            throw new SceneException("flock \"" + flock.name() + "\" has no room to spawn in "
                    + zone.map(found -> "zone \"" + found.name() + "\"").orElse("the world")
                    + ": clear some ground there, or make the flock's radius smaller");
        }
        agents.position.copy(slot, agents.position, Math.min(slot - 1, (int) (slot * spots.unit(slot, -1))), 1);
    }

    private void launch(Agents agents, int slot, long life) {
        int number = agents.number[slot];
        double angle = 2 * Math.PI * headings.unit(number, life);
        float x = (float) StrictMath.cos(angle);
        float z = (float) StrictMath.sin(angle);
        agents.pace[slot] = paceOf(number);
        float speed = flock.movement().speed() * agents.pace[slot];
        agents.heading.set(slot, x, 0, z);
        agents.aim.set(slot, x, 0, z);
        agents.velocity.set(slot, x * speed, 0, z * speed);
    }
}
