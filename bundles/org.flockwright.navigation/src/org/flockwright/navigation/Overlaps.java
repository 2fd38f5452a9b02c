package org.flockwright.navigation;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells which of the shapes after a change is which of those before it, by their boxes. */
public final class Overlaps {
    /** Two boxes are of the same thing if they have this share of their union in common. */
    private static final double LEAST_SHARE = 0.25;

    /** Gives the box of a straight wall an area, in metres. */
    private static final double MARGIN = 0.05;

    private record Candidate(int before, int after, double share) {}

    private Overlaps() {}

    /** From indices before to indices after. The best matches are taken first, and each box at most once. */
    public static Map<Integer, Integer> pair(List<Rectangle2D> before, List<Rectangle2D> after) {
        STRtree tree = new STRtree();
        IntStream.range(0, before.size()).forEach(index -> tree.insert(envelope(before.get(index)), index));
        List<Candidate> candidates = new ArrayList<>();
        IntStream.range(0, after.size())
                .forEach(index -> tree.query(envelope(after.get(index)), found -> {
                    Envelope one = envelope(before.get((Integer) found));
                    Envelope other = envelope(after.get(index));
                    double common = one.intersection(other).getArea();
                    double share = common / (one.getArea() + other.getArea() - common);
                    if (share >= LEAST_SHARE) {
                        candidates.add(new Candidate((Integer) found, index, share));
                    }
                }));
        candidates.sort(Comparator.comparingDouble(Candidate::share).reversed());
        Map<Integer, Integer> pairs = new TreeMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Candidate candidate : candidates) {
            if (!pairs.containsKey(candidate.before()) && taken.add(candidate.after())) {
                pairs.put(candidate.before(), candidate.after());
            }
        }
        return pairs;
    }

    private static Envelope envelope(Rectangle2D box) {
        return new Envelope(
                box.getMinX() - MARGIN, box.getMaxX() + MARGIN, box.getMinY() - MARGIN, box.getMaxY() + MARGIN);
    }
}
