package org.flockwright.runtime.internal.space;

import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Shape;

/** Answers whether a point lies in a shape, quickly also for outlines of many thousands of corners. */
public final class Region {
    private static final int EDGES_PER_BAND = 4;
    private static final int MOST_BANDS = 1024;

    private final Shape shape;
    private final Bounds bounds;
    private final Capsules edges = new Capsules();
    private final int bands;
    private final Buckets edgesOfBand;

    public Region(Shape shape) {
        this.shape = shape;
        bounds = shape.bounds();
        edges.addOutline(shape, 0, 0);
        bands = Math.min(MOST_BANDS, 1 + edges.size() / EDGES_PER_BAND);
        edgesOfBand = new Buckets(bands, edges.size(), (edge, into) -> {
            int last = bandOf(edges.maxZ(edge));
            for (int band = bandOf(edges.minZ(edge)); band <= last; band++) {
                into.accept(band);
            }
        });
    }

    public Bounds bounds() {
        return bounds;
    }

    public boolean contains(float x, float z) {
        if (!bounds.contains(x, z)) {
            return false;
        }
        int band = bandOf(z);
        boolean inside = false;
        for (int entry = edgesOfBand.start(band); entry < edgesOfBand.end(band); entry++) {
            int edge = edgesOfBand.item(entry);
            if (shape instanceof Shape.Polygon) {
                inside ^= edges.crossesRayAlongX(edge, x, z);
            } else {
                inside |= edges.gap(edge, x, z) <= 0;
            }
        }
        return inside;
    }

    private int bandOf(double z) {
        return Math.max(0, Math.min(bands - 1, (int) ((z - bounds.minZ()) / bounds.depth() * bands)));
    }
}
