package org.flockwright.testkit;

import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Senses;

/** A flock for a test: set what matters, and leave the rest. */
public final class FlockSketch {
    public String id = "flock";
    public String name = "Flock";
    public int count = 100;
    public boolean spatial;
    public float radius = 0.25f;
    public Movement.Locomotion locomotion = Movement.Locomotion.HEADING;
    public float speed = 4;
    public float maxForce = 15;
    public float turnRate = 270;
    public float variation = 0.1f;
    public Senses senses = new Senses(4, 1.5f, 300);
    public Appearance.Look look = Appearance.Look.ARROW;
    public String spawnZone;
    public String machine;
    public Flock.Mixing mixing = Flock.Mixing.BLEND;
    public List<Behavior> behaviors = List.of(
            new Behavior.AvoidObstacles(8, 0.8f),
            new Behavior.Separation(1.6f),
            new Behavior.Alignment(1.5f),
            new Behavior.Cohesion(0.5f));

    public Flock build() {
        return new Flock(
                id,
                name,
                count,
                spatial,
                radius,
                new Movement(locomotion, speed, Math.max(4, 1.5f * speed), maxForce, turnRate, 0.25f, variation),
                senses,
                new Appearance(look, "#ff0000"),
                Optional.ofNullable(spawnZone),
                mixing,
                behaviors,
                Optional.ofNullable(machine));
    }
}
