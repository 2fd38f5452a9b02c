package org.flockwright.compiler.field;

import java.util.function.IntConsumer;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.World;
import org.locationtech.jts.geom.Coordinate;

/** The cells of a field, which cover the world. A planar field has one layer, on the ground. */
record Lattice(float minX, float minZ, float cellSize, int columns, int rows, int layers, boolean spatial) {
    static Lattice of(FieldPlan plan, World world) {
        Bounds bounds = world.bounds();
        float size = plan.cellSize();
        return new Lattice(
                bounds.minX(),
                bounds.minZ(),
                size,
                cells(bounds.width(), size),
                cells(bounds.depth(), size),
                plan.spatial() ? cells(world.height(), size) : 1,
                plan.spatial());
    }

    private static int cells(float length, float size) {
        return Math.max(1, (int) Math.ceil(length / size - 1e-4));
    }

    float x(int column) {
        return minX + (column + 0.5f) * cellSize;
    }

    float y(int layer) {
        return spatial ? (layer + 0.5f) * cellSize : 0;
    }

    float z(int row) {
        return minZ + (row + 0.5f) * cellSize;
    }

    int cellsInLayer() {
        return columns * rows;
    }

    /** Visits the cells of one layer that a rectangle touches, by their numbers in the layer. */
    void forEachCellIn(Bounds area, IntConsumer visitor) {
        int firstColumn = Math.max(0, (int) Math.floor((area.minX() - minX) / cellSize));
        int lastColumn = Math.min(columns - 1, (int) Math.floor((area.maxX() - minX) / cellSize));
        int lastRow = Math.min(rows - 1, (int) Math.floor((area.maxZ() - minZ) / cellSize));
        for (int row = Math.max(0, (int) Math.floor((area.minZ() - minZ) / cellSize)); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                visitor.accept(row * columns + column);
            }
        }
    }

    Coordinate centreOf(int cell) {
        return new Coordinate(x(cell % columns), z(cell / columns));
    }
}
