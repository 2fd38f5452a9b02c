package org.flockwright.benchmarks.peers;

import com.badlogic.gdx.ai.steer.Proximity;
import com.badlogic.gdx.ai.steer.Steerable;
import com.badlogic.gdx.ai.steer.SteerableAdapter;
import com.badlogic.gdx.ai.steer.SteeringAcceleration;
import com.badlogic.gdx.ai.steer.behaviors.Alignment;
import com.badlogic.gdx.ai.steer.behaviors.BlendedSteering;
import com.badlogic.gdx.ai.steer.behaviors.Cohesion;
import com.badlogic.gdx.ai.steer.behaviors.Separation;
import com.badlogic.gdx.math.Vector2;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/**
 * A wrapping flock in gdx-ai, from the state of one of ours. Its three behaviours share one search of a uniform grid for each
 * agent, the search reads only flat arrays, and nothing is allocated in a step.
 */
public final class GdxFlock implements Runnable {
    private final Boid[] boids;
    private final float width;
    private final float depth;
    private final float range;
    private final float speed;
    private final float timeStep;
    private final int columns;
    private final int rows;
    private final int[] cellStart;

    /** The boids by cell, with their positions. */
    private final Boid[] sorted;

    private final float[] sortedX;
    private final float[] sortedZ;
    private final Boid[] near;
    private int nearCount;
    private long seen;

    public GdxFlock(Scene scene, FlockFrame start) {
        Flock flock = start.flock();
        Bounds bounds = scene.world().bounds();
        width = bounds.width();
        depth = bounds.depth();
        range = flock.senses().perceptionRange();
        speed = flock.movement().speed();
        timeStep = (float) scene.world().timeStep();
        columns = (int) (width / range);
        rows = (int) (depth / range);
        cellStart = new int[columns * rows + 1];
        boids = IntStream.range(0, start.count())
                .mapToObj(agent -> new Boid(start, agent))
                .toArray(Boid[]::new);
        sorted = new Boid[boids.length];
        sortedX = new float[boids.length];
        sortedZ = new float[boids.length];
        near = new Boid[boids.length];
    }

    public double meanNeighbors() {
        return seen / (double) boids.length;
    }

    @Override
    public void run() {
        sort();
        seen = 0;
        // In the order of the cells, neighbours are still in the cache.
        for (Boid boid : sorted) {
            search(boid);
            boid.steering.calculateSteering(boid.acceleration);
        }
        for (Boid boid : boids) {
            boid.velocity.mulAdd(boid.acceleration.linear, timeStep).setLength(speed);
            boid.position.mulAdd(boid.velocity, timeStep);
            boid.position.set(wrapped(boid.position.x, width), wrapped(boid.position.y, depth));
        }
    }

    private static float wrapped(float coordinate, float length) {
        return coordinate < 0 ? coordinate + length : coordinate >= length ? coordinate - length : coordinate;
    }

    private void sort() {
        Arrays.fill(cellStart, 0);
        for (Boid boid : boids) {
            boid.cell = Math.min(rows - 1, (int) (boid.position.y * rows / depth)) * columns
                    + Math.min(columns - 1, (int) (boid.position.x * columns / width));
            cellStart[boid.cell]++;
        }
        for (int cell = 1; cell < cellStart.length; cell++) {
            cellStart[cell] += cellStart[cell - 1];
        }
        for (Boid boid : boids) {
            int slot = --cellStart[boid.cell];
            sorted[slot] = boid;
            sortedX[slot] = boid.position.x;
            sortedZ[slot] = boid.position.y;
        }
    }

    /** It does not look across the edges, where gdx-ai's behaviours would take a flockmate to be far away. */
    private void search(Boid boid) {
        nearCount = 0;
        int column = boid.cell % columns;
        for (int row = Math.max(0, boid.cell / columns - 1);
                row <= Math.min(rows - 1, boid.cell / columns + 1);
                row++) {
            int end = cellStart[row * columns + Math.min(columns, column + 2)];
            for (int slot = cellStart[row * columns + Math.max(0, column - 1)]; slot < end; slot++) {
                if (boid.position.dst2(sortedX[slot], sortedZ[slot]) < range * range && sorted[slot] != boid) {
                    near[nearCount++] = sorted[slot];
                }
            }
        }
        seen += nearCount;
    }

    private final class Boid extends SteerableAdapter<Vector2> implements Proximity<Vector2> {
        final Vector2 position;
        final Vector2 velocity;
        final SteeringAcceleration<Vector2> acceleration = new SteeringAcceleration<>(new Vector2());
        final BlendedSteering<Vector2> steering;
        int cell;

        Boid(FlockFrame start, int agent) {
            position = new Vector2(start.x(agent), start.z(agent));
            velocity = new Vector2(start.velocityX(agent), start.velocityZ(agent));
            steering = new BlendedSteering<>(this)
                    .add(new Separation<>(this, this), 0.9f)
                    .add(new Alignment<>(this, this), 1)
                    .add(new Cohesion<>(this, this), 0.1f);
        }

        @Override
        public int findNeighbors(ProximityCallback<Vector2> callback) {
            int count = 0;
            for (int index = 0; index < nearCount; index++) {
                count += callback.reportNeighbor(near[index]) ? 1 : 0;
            }
            return count;
        }

        @Override
        public Steerable<Vector2> getOwner() {
            return this;
        }

        @Override
        public void setOwner(Steerable<Vector2> owner) {
            throw new UnsupportedOperationException("A boid is its own proximity");
        }

        @Override
        public Vector2 getPosition() {
            return position;
        }

        @Override
        public Vector2 getLinearVelocity() {
            return velocity;
        }

        @Override
        public float getMaxLinearAcceleration() {
            return 15;
        }
    }
}
