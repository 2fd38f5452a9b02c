package org.flockwright.compiler.field;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Polyline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Bends the flow of one layer round obstacles. Near an outline, the part of the flow that runs into it is turned along
 * it at the same speed, with a small push away. The mouth of a closed dent counts as outline, and inside the dent the
 * flow leads out.
 */
final class Deflection {
    /** The push away at the outline itself, as a share of the flow's speed. */
    private static final float PUSH = 0.35f;
    /** How much it counts which end of an obstacle is nearer, against which way the flow already leans. */
    private static final float NEARER_END = 0.3f;

    private static final int FREE = 0;
    private static final int SOLID = -1;

    private final Lattice lattice;
    private final float clearance;
    /** For each cell: free, solid, or the number of its closed dent, counted from 1. */
    private final int[] kind;

    private final float[] gap;
    /** The outward normal of the nearest outline. */
    private final float[] normalX;

    private final float[] normalZ;
    /** From -1 to 1: where along the tangent the cell lies from the middle of its obstacle. */
    private final float[] offCentre;

    private final BitSet facesMouth = new BitSet();
    /** In a closed dent, the number of cells to its mouth, counted from 1. */
    private final int[] depth;

    Deflection(Lattice lattice, float clearance, List<Barrier> barriers, List<Barrier.Pocket> closed) {
        this.lattice = lattice;
        // Less than this, and the bend could fall between the cells.
        this.clearance = Math.max(clearance, 1.5f * lattice.cellSize());
        int cells = lattice.cellsInLayer();
        kind = new int[cells];
        gap = new float[cells];
        normalX = new float[cells];
        normalZ = new float[cells];
        offCentre = new float[cells];
        depth = new int[cells];
        Arrays.fill(gap, this.clearance);
        for (int index = 0; index < closed.size(); index++) {
            mark(closed.get(index).area(), index + 1);
        }
        barriers.forEach(barrier -> mark(barrier.area, SOLID));
        for (Barrier barrier : barriers) {
            for (Polyline ring : barrier.polygon.rings()) {
                IntStream.range(0, ring.size())
                        .forEach(point -> measure(barrier, segment(ring, point, (point + 1) % ring.size()), false));
            }
        }
        for (int index = 0; index < closed.size(); index++) {
            Barrier.Pocket pocket = closed.get(index);
            LineSegment mouth = segment(pocket.ring(), 0, pocket.ring().size() - 1);
            measure(pocket.barrier(), mouth, true);
            measureDepths(pocket, mouth, index + 1);
        }
    }

    /** Changes the layer that starts at an index of the flow. */
    void bend(float[] flow, int start) {
        for (int cell = 0; cell < kind.length; cell++) {
            int at = start + 3 * cell;
            if (depth[cell] > 0) {
                leadOut(cell, flow, at);
            }
            if (gap[cell] < clearance) {
                slide(cell, flow, at);
            }
        }
    }

    private void slide(int cell, float[] flow, int at) {
        float speed = length(flow[at], flow[at + 2]);
        if (speed == 0) {
            return;
        }
        float nearness = kind[cell] == SOLID ? 1 : 1 - gap[cell] / clearance;
        float outward = (flow[at] * normalX[cell] + flow[at + 2] * normalZ[cell]) / speed;
        float sideways = (flow[at + 2] * normalX[cell] - flow[at] * normalZ[cell]) / speed;
        float turned = Math.min(1, 1.5f * nearness) * Math.max(0, -outward);
        // Meeting it head on, the nearer end decides; at a slant, the flow keeps its way.
        float side = sideways + NEARER_END * offCentre[cell] * turned >= 0 ? 1 : -1;
        sideways += turned * (side - sideways);
        outward += turned + (facesMouth.get(cell) ? 0 : PUSH * nearness * nearness);
        float scale = speed / Math.max(1e-6f, length(outward, sideways));
        flow[at] = scale * (outward * normalX[cell] - sideways * normalZ[cell]);
        flow[at + 2] = scale * (outward * normalZ[cell] + sideways * normalX[cell]);
    }

    private void leadOut(int cell, float[] flow, int at) {
        float x = descent(cell, 1, 0) - descent(cell, -1, 0);
        float z = descent(cell, 0, 1) - descent(cell, 0, -1);
        float scale = length(flow[at], flow[at + 2]) / Math.max(1e-6f, length(x, z));
        if (x != 0 || z != 0) {
            flow[at] = x * scale;
            flow[at + 2] = z * scale;
        }
    }

    /** 1 if the next cell that way is nearer to the mouth or beyond it, and else 0. */
    private int descent(int cell, int alongX, int alongZ) {
        int next = neighbor(cell, alongX, alongZ);
        return next >= 0
                        && (kind[next] == kind[cell]
                                ? depth[next] < depth[cell]
                                : kind[next] == FREE && depth[cell] == 1)
                ? 1
                : 0;
    }

    private int neighbor(int cell, int alongX, int alongZ) {
        int column = cell % lattice.columns() + alongX;
        int row = cell / lattice.columns() + alongZ;
        return column < 0 || column >= lattice.columns() || row < 0 || row >= lattice.rows()
                ? -1
                : row * lattice.columns() + column;
    }

    private void mark(Barrier.Area area, int mark) {
        lattice.forEachCellIn(
                area.bounds(), cell -> kind[cell] = area.contains(lattice.centreOf(cell)) ? mark : kind[cell]);
    }

    /** Makes an edge the nearest one of the cells that have none nearer. Only free cells see a mouth. */
    private void measure(Barrier barrier, LineSegment edge, boolean mouth) {
        double length = edge.getLength();
        if (length == 0) {
            return;
        }
        Bounds whole = barrier.area.bounds();
        double radius = length(whole.width(), whole.depth()) / 2;
        lattice.forEachCellIn(
                new Polyline((float) edge.p0.x, (float) edge.p0.y, (float) edge.p1.x, (float) edge.p1.y)
                        .bounds()
                        .grownBy(clearance),
                cell -> {
                    Coordinate centre = lattice.centreOf(cell);
                    Coordinate nearest = edge.pointAlong(edge.segmentFraction(centre));
                    float distance = length((float) (centre.x - nearest.x), (float) (centre.y - nearest.y));
                    if (distance < gap[cell] && (!mouth || kind[cell] == FREE)) {
                        boolean onEdge = distance < 1e-3f * lattice.cellSize();
                        double outward = kind[cell] == SOLID ? -distance : distance;
                        gap[cell] = distance;
                        normalX[cell] =
                                (float) (onEdge ? (edge.p1.y - edge.p0.y) / length : (centre.x - nearest.x) / outward);
                        normalZ[cell] =
                                (float) (onEdge ? (edge.p0.x - edge.p1.x) / length : (centre.y - nearest.y) / outward);
                        offCentre[cell] = (float) (((nearest.y - whole.minZ() - whole.depth() / 2) * normalX[cell]
                                        - (nearest.x - whole.minX() - whole.width() / 2) * normalZ[cell])
                                / radius);
                        facesMouth.set(cell, mouth);
                    }
                });
    }

    private void measureDepths(Barrier.Pocket pocket, LineSegment mouth, int number) {
        Deque<Integer> open = new ArrayDeque<>();
        lattice.forEachCellIn(pocket.area().bounds(), cell -> {
            if (kind[cell] == number && mouth.distance(lattice.centreOf(cell)) <= lattice.cellSize()) {
                depth[cell] = 1;
                open.add(cell);
            }
        });
        while (!open.isEmpty()) {
            int cell = open.remove();
            for (int next :
                    new int[] {neighbor(cell, 1, 0), neighbor(cell, -1, 0), neighbor(cell, 0, 1), neighbor(cell, 0, -1)
                    }) {
                if (next >= 0 && kind[next] == number && depth[next] == 0) {
                    depth[next] = depth[cell] + 1;
                    open.add(next);
                }
            }
        }
    }

    private static LineSegment segment(Polyline ring, int from, int to) {
        return new LineSegment(ring.x(from), ring.z(from), ring.x(to), ring.z(to));
    }

    private static float length(float x, float z) {
        return (float) Math.sqrt(x * x + z * z);
    }
}
