package org.flockwright.runtime.scene;

import java.util.List;
import java.util.stream.Stream;

/** A footprint on the ground. */
public sealed interface Shape {
    Bounds bounds();

    /** An area with straight sides. Its rings may run either way round. */
    record Polygon(Polyline outline, List<Polyline> holes) implements Shape {
        public Polygon {
            holes = List.copyOf(holes);
            Require.that(outline.size() >= 3, "an outline needs at least 3 points");
            holes.forEach(hole -> Require.that(hole.size() >= 3, "a hole needs at least 3 points"));
        }

        /** The outline, then the holes. */
        public List<Polyline> rings() {
            return Stream.concat(Stream.of(outline), holes.stream()).toList();
        }

        @Override
        public Bounds bounds() {
            return outline.bounds();
        }
    }

    /** A disc. */
    record Circle(float x, float z, float radius) implements Shape {
        public Circle {
            Require.finite("x", x);
            Require.finite("z", z);
            Require.positive("radius", radius);
        }

        @Override
        public Bounds bounds() {
            return new Bounds(x, z, x, z).grownBy(radius);
        }
    }

    /** Everything within half the thickness of a line, so its ends and bends are round. The thickness may be 0. */
    record Wall(Polyline points, float thickness) implements Shape {
        public Wall {
            Require.that(points.size() >= 2, "a wall needs at least 2 points");
            Require.notNegative("thickness", thickness);
        }

        @Override
        public Bounds bounds() {
            return points.bounds().grownBy(thickness / 2);
        }
    }
}
