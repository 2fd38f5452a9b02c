package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Region;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Zone;

/** Steers away from a zone's rim, the harder the sooner its course would cross it. From far outside, it heads for its own point. */
final class ZoneKeeping implements Steering {
    private static final int SAMPLES = 4;
    private static final float LOOK_AHEAD_SECONDS = 1;

    private final Zone zone;
    private final Region region;
    private final Sighting home;
    private final Helm helm;
    private final Flock flock;
    private final Vectors inward = new Vectors(1);

    ZoneKeeping(Behavior.StayInZone stay, Flock flock, Surroundings surroundings) {
        this.flock = flock;
        zone = surroundings.scene().zone(stay.zone()).orElseThrow();
        region = new Region(zone.shape());
        home = Sighting.ownPoint(stay.zone(), flock, surroundings);
        helm = new Helm(flock, stay.weight());
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        wanted.clear(0, batch.count);
        for (int i = 0; i < batch.count; i++) {
            int inside = 0;
            while (inside <= SAMPLES && isInside(batch, i, LOOK_AHEAD_SECONDS * inside / SAMPLES)) {
                inside++;
            }
            if (inside <= SAMPLES && home.find(batch, i)) {
                helm.go(batch, i, findInward(batch, i) ? inward : home.offset, 1 - inside / (SAMPLES + 1f), wanted);
            }
        }
    }

    /** Adds up the directions that stay in the zone. Its own point would not do, since that may lie at the rim. */
    private boolean findInward(Batch batch, int i) {
        float reach = LOOK_AHEAD_SECONDS * batch.velocity.length(i);
        inward.set(0, 0, 0, 0);
        boolean near = false;
        for (int around = 0; around < 9; around++) {
            float x = around % 3 - 1;
            float z = around / 3 - 1;
            if (region.contains(batch.position.x[i] + x * reach, batch.position.z[i] + z * reach)) {
                inward.add(0, x, 0, z);
                near = true;
            }
        }
        if (flock.spatial()) {
            inward.y[0] = (batch.position.y[i] + reach < zone.top() ? 1 : 0)
                    - (batch.position.y[i] - reach > zone.bottom() ? 1 : 0);
        }
        wheel(batch, i);
        return near && inward.length(0) > 0;
    }

    /** Keeps the way in from lying behind the agent, so that a flock wheels round and does not stop and back off. */
    private void wheel(Batch batch, int i) {
        float x = batch.heading.x[i];
        float z = batch.heading.z[i];
        float behind = -(inward.x[0] * x + inward.z[0] * z);
        if (behind > 0) {
            float side = Vectors.length(inward.x[0], 0, inward.z[0]) * (inward.z[0] * x - inward.x[0] * z < 0 ? -1 : 1);
            inward.set(0, -z * side, inward.y[0], x * side);
        }
    }

    private boolean isInside(Batch batch, int i, float seconds) {
        float y = batch.position.y[i] + seconds * batch.velocity.y[i];
        return (!flock.spatial() || y >= zone.bottom() - flock.radius() && y <= zone.top() + flock.radius())
                && region.contains(
                        batch.position.x[i] + seconds * batch.velocity.x[i],
                        batch.position.z[i] + seconds * batch.velocity.z[i]);
    }
}
