package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.navigation.CellMask;
import org.flockwright.navigation.CellOutlines;
import org.flockwright.navigation.Footprints;
import org.flockwright.runtime.scene.Polyline;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class CellOutlinesTest {
    @Test
    void randomGridsGiveValidPolygonsThatCoverExactlyTheirCells() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            CellMask mask = new CellMask(1 + seed % 17, 1 + seed % 13);
            int cells = mask.columns() * mask.rows();
            double density = random.nextDouble(0.2, 0.95);
            IntStream.range(0, cells)
                    .filter(cell -> random.nextDouble() < density)
                    .forEach(cell -> mask.set(cell % mask.columns(), cell / mask.columns()));
            List<Geometry> polygons = new ArrayList<>();
            for (CellOutlines.Patch patch : CellOutlines.of(mask)) {
                Geometry polygon = Footprints.polygon(
                        corners(patch.polygon().outline()),
                        patch.polygon().holes().stream()
                                .map(CellOutlinesTest::corners)
                                .toList());
                assertTrue(polygon.isValid(), "seed " + seed + ": " + polygon);
                assertEquals(patch.cells(), polygon.getArea());
                polygons.add(polygon);
            }
            for (int cell = 0; cell < cells; cell++) {
                Geometry centre = new GeometryFactory()
                        .createPoint(new Coordinate(cell % mask.columns() + 0.5, cell / mask.columns() + 0.5));
                assertEquals(
                        mask.get(cell % mask.columns(), cell / mask.columns()) ? 1 : 0,
                        polygons.stream().filter(centre::intersects).count(),
                        "seed " + seed);
            }
        }
    }

    private static double[] corners(Polyline ring) {
        return IntStream.range(0, ring.size())
                .boxed()
                .flatMapToDouble(point -> DoubleStream.of(ring.x(point), ring.z(point)))
                .toArray();
    }
}
