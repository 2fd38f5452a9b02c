package org.flockwright.exporter.internal.bake;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.render.Point3;
import org.flockwright.runtime.scene.Flock;

/**
 * Closes one flock's recording into a loop. Agents look alike, so none has to return to its own start: each track begins as
 * some agent goes on after the end, and eases over to the start of an agent nearby.
 */
final class Seam {
    /** The cost of a join that shows, and of one between two states. An unseen one costs its speed, in top speeds, squared. */
    private static final double GLITCH = 100;

    private static final double OTHER_STATE = 0.3;
    /** The steepest slope of the easing. */
    private static final double STEEPEST = 1.5;

    /** The keys between which a track eases from the agent at the end to the one at the start. */
    private record Join(int from, int to, double cost, boolean glitch) {
        double shareAt(int key) {
            double share = Math.max(0, Math.min(1, (key - from) / (double) (to - from)));
            return share * share * (3 - 2 * share);
        }
    }

    private final Reel reel;
    private final int start;
    private final int end;
    private final int length;
    private final Barriers barriers;
    /** For each agent at the end, the one at the start that it becomes. */
    private final int[] successors;

    private final Join[] joins;

    /** The loop has a number of spans from a start, and the reel goes on for the length of the seam after that. */
    Seam(Reel reel, int start, int spans, int length, Barriers barriers) {
        this.reel = reel;
        this.start = start;
        this.length = length;
        this.barriers = barriers;
        end = start + spans;
        successors = Pairing.of(
                reel.flock().count(),
                key(end + length / 2)::position,
                key(start + length / 2)::position,
                this::likelyStrain);
        joins = IntStream.range(0, successors.length).mapToObj(this::join).toArray(Join[]::new);
    }

    Flock flock() {
        return reel.flock();
    }

    double cost() {
        return Stream.of(joins).mapToDouble(Join::cost).sum();
    }

    long trespassers() {
        return Stream.of(joins).filter(Join::glitch).count();
    }

    long sprinters() {
        return IntStream.range(0, joins.length)
                .filter(agent -> !joins[agent].glitch
                        && IntStream.rangeClosed(joins[agent].from + 1, joins[agent].to)
                                .anyMatch(
                                        key -> moveTo(key, agent, joins[agent]).length() > 1.2 * reel.longestMove()))
                .count();
    }

    Reel loop() {
        List<Key> keys = new ArrayList<>(reel.keys().subList(start, end + 1));
        for (int at = 0; at < length; at++) {
            Key blended = new Key(joins.length);
            for (int agent = 0; agent < joins.length; agent++) {
                blended.set(
                        successors[agent],
                        positionAt(at, agent, joins[agent]),
                        headingAt(at, agent),
                        joins[agent].shareAt(at) < 0.5
                                ? key(end + at).states()[agent]
                                : key(start + at).states()[successors[agent]]);
            }
            keys.set(at, blended);
        }
        return new Reel(reel.flock(), keys, 2 * reel.longestMove(), successors);
    }

    /** Takes the whole seam, or else a part of it in which nothing is in the way and neither agent wraps. */
    private Join join(int agent) {
        Join best = null;
        for (int keys = length; keys >= Math.max(1, length / 8) && (best == null || best.glitch); keys /= 2) {
            for (int from = 0; from + keys <= length; from += Math.max(1, keys / 2)) {
                Join tried = new Join(from, from + keys, 0, false);
                boolean glitch = IntStream.rangeClosed(from + 1, from + keys).anyMatch(key -> shows(key, agent, tried));
                double cost = strain(agent, successors[agent], from, from + keys) + (glitch ? GLITCH : 0);
                best = best == null || cost < best.cost ? new Join(from, from + keys, cost, glitch) : best;
            }
        }
        return best;
    }

    private boolean shows(int key, int agent, Join join) {
        return reel.jumps(end + key, agent)
                || reel.jumps(start + key, successors[agent])
                || moveTo(key, agent, join).length() > 2 * reel.longestMove()
                || barriers.block(positionAt(key - 1, agent, join), positionAt(key, agent, join));
    }

    /** Either agent may wrap or respawn during the seam, and the join is then made before or after that. */
    private double likelyStrain(int ending, int starting) {
        int half = Math.max(1, length / 2);
        return Math.min(
                strain(ending, starting, 0, length),
                Math.min(strain(ending, starting, 0, half), strain(ending, starting, length - half, length)));
    }

    private double strain(int ending, int starting, int from, int to) {
        double strain = 0;
        for (int sample = 0; sample <= 2; sample++) {
            int at = from + sample * (to - from) / 2;
            double speed = STEEPEST
                    * key(end + at)
                            .position(ending)
                            .minus(key(start + at).position(starting))
                            .length()
                    / ((to - from) * reel.longestMove());
            strain += speed * speed
                    + (key(end + at).states()[ending] == key(start + at).states()[starting] ? 0 : OTHER_STATE);
        }
        return strain / 3;
    }

    private Point3 moveTo(int key, int agent, Join join) {
        return positionAt(key, agent, join).minus(positionAt(key - 1, agent, join));
    }

    private Point3 positionAt(int at, int agent, Join join) {
        Point3 ending = key(end + at).position(agent);
        return ending.plus(
                key(start + at).position(successors[agent]).minus(ending).times(join.shareAt(at)));
    }

    /** It faces the way that it moves, the more so the farther that is from either recorded way. */
    private Point3 headingAt(int at, int agent) {
        Join join = joins[agent];
        double share = join.shareAt(at);
        Point3 ending = key(end + at).heading(agent);
        Point3 heading = ending.times(1 - share)
                .plus(key(start + at).heading(successors[agent]).times(share));
        if (share > 0 && share < 1) {
            heading = heading.plus(moveTo(at + 1, agent, join).times(200 * share * (1 - share) / reel.longestMove()));
        }
        return heading.length() > 1e-6 ? heading.unit() : ending;
    }

    private Key key(int index) {
        return reel.keys().get(index);
    }
}
