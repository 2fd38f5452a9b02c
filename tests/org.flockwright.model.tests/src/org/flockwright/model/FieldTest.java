package org.flockwright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.model.value.Points;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class FieldTest {
    private static Scene compile(String elements) throws BadInputException {
        return Compilation.of(Samples.with(elements)).sceneOrFault(Samples.FILE);
    }

    private static Field field(String attributes, String... lines) throws BadInputException {
        return compile("<field " + attributes + ">" + linesOf(lines) + "</field>")
                .fields()
                .get(0);
    }

    private static String linesOf(String... lines) {
        return Stream.of(lines)
                .map(line -> "<controlLine points=" + (line.startsWith("'") ? line : "'" + line + "'") + "/>")
                .collect(Collectors.joining());
    }

    private static float[] flowAt(Field field, double x, double y, double z) {
        float[] flow = new float[3];
        field.sample((float) x, (float) y, (float) z, flow);
        return flow;
    }

    private static double degreesBetween(float[] flow, double x, double y, double z) {
        double cosine = (flow[0] * x + flow[1] * y + flow[2] * z)
                / Math.hypot(Math.hypot(flow[0], flow[1]), flow[2])
                / Math.hypot(Math.hypot(x, y), z);
        return Math.toDegrees(Math.acos(Math.min(1, cosine)));
    }

    @Test
    void thePublishedKernelMatchesValuesWorkedOutByHand() throws BadInputException {
        // From the cell at 10.5, 10.5 the starts are 1.5 and 4.8 m away, so the weights are 1/1.25 and 1/2.6.
        Field field = field("kernel='published' falloff='0.5'", "12,10.5 16,10.5", "10.5,15.3 10.5,9.3");
        assertArrayEquals(new float[] {4 * 2.6f / 3.85f, 0, -6 * 1.25f / 3.85f}, flowAt(field, 10.5, 0, 10.5), 1e-5f);
        // One line alone fills the field with its own vector, times its strength.
        assertArrayEquals(
                new float[] {6, 0, 8}, flowAt(field("kernel='published'", "'1,1 4,5' strength='2'"), 77, 0, 31), 1e-5f);
    }

    @Test
    void thePublishedRepulsionAddsAUnitVectorInTheCellsThatTouchTheScaledCircle() throws BadInputException {
        Field field = compile("<field kernel='published' repulsion='circle' circleScale='1.5'>" + linesOf("0,0 2,0")
                        + "</field><obstacle><polygon outline='47.5,46.5 53.5,46.5 53.5,54.5 47.5,54.5'/></obstacle>")
                .fields()
                .get(0);
        // The bounding circle has its centre at 50.5, 50.5 and a radius of 5, so 7.5 when scaled.
        assertArrayEquals(new float[] {2 - 0.6f, 0, 0.8f}, flowAt(field, 47.5, 0, 54.5), 1e-5f);
        assertArrayEquals(new float[] {2, 0, 1}, flowAt(field, 50.5, 0, 57.5), 1e-5f);
        assertArrayEquals(new float[] {2, 0, 0}, flowAt(field, 50.5, 0, 59.5), 1e-5f);
    }

    @Test
    void theStrokeKernelMatchesItsDefinition() throws BadInputException {
        Random random = new Random(5);
        List<LineSegment> lines =
                Stream.generate(() -> randomSegment(random)).limit(6).collect(Collectors.toCollection(ArrayList::new));
        lines.addAll(List.of(
                new LineSegment(10, 20, 60, 20), new LineSegment(30, 90, 30, 40), new LineSegment(5, 70, 95, 70.01)));
        Field field = field("speed='3'", lines.stream().map(FieldTest::pointsOf).toArray(String[]::new));
        for (int cell = 0; cell < 10_000; cell += 7) {
            Coordinate centre = new Coordinate(cell % 100 + 0.5, cell / 100 + 0.5);
            double[] sums = new double[3];
            for (LineSegment line : lines) {
                double weight = Math.pow(Math.pow(line.distance(centre), 2) + 0.25, -2);
                sums[0] += weight * Math.cos(line.angle());
                sums[1] += weight * Math.sin(line.angle());
                sums[2] += weight;
            }
            assertArrayEquals(
                    new float[] {(float) (3 * sums[0] / sums[2]), 0, (float) (3 * sums[1] / sums[2])},
                    flowAt(field, centre.x, 0, centre.y),
                    2e-3f);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 50})
    void theFieldOnAClearLineIsWithinTenDegreesOfIt(int count) throws BadInputException {
        int checked = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed * 7919L);
            List<LineSegment> lines =
                    Stream.generate(() -> randomSegment(random)).limit(count).toList();
            Field field = compile("<field>"
                            + linesOf(lines.stream().map(FieldTest::pointsOf).toArray(String[]::new))
                            + "</field><obstacle><circle x='50' z='50' radius='5'/></obstacle>")
                    .fields()
                    .get(0);
            for (int sample = 0; sample < 11 * count; sample++) {
                LineSegment line = lines.get(sample / 11);
                Coordinate at = line.pointAlong(sample % 11 / 10.0);
                // Clear means two cells from any other line, and a cell beyond the field's clearance from the obstacle.
                if (lines.stream().allMatch(other -> other == line || other.distance(at) >= 2)
                        && at.distance(new Coordinate(50, 50)) > 9) {
                    checked++;
                    double degrees = degreesBetween(
                            flowAt(field, at.x, 0, at.y), line.p1.x - line.p0.x, 0, line.p1.y - line.p0.y);
                    assertTrue(degrees <= 10, degrees + " degrees at " + at + ", seed " + seed);
                }
            }
        }
        assertTrue(checked > 50 * count, checked + " points");
    }

    @Test
    void aBentStrokeIsFollowedAndCountsNoMoreForHavingManyPieces() throws BadInputException {
        String arc = IntStream.rangeClosed(0, 30)
                .mapToObj(piece -> (50 + 30 * Math.cos(piece * 0.15)) + "," + (50 + 30 * Math.sin(piece * 0.15)))
                .collect(Collectors.joining(" "));
        Field round = field("", arc);
        for (double angle = 0; angle < 4.5; angle += 0.1) {
            assertTrue(degreesBetween(
                            flowAt(round, 50 + 30 * Math.cos(angle), 0, 50 + 30 * Math.sin(angle)),
                            -Math.sin(angle),
                            0,
                            Math.cos(angle))
                    < 10);
        }
        String chopped = IntStream.rangeClosed(10, 90).mapToObj(x -> x + ",40").collect(Collectors.joining(" "));
        assertArrayEquals(
                flowAt(field("", "10,40 90,40", "50,60 50,90"), 44, 0, 51),
                flowAt(field("", chopped, "50,60 50,90"), 44, 0, 51),
                1e-3f);
    }

    @Test
    void aStrongerLineIsFasterAndAThreeDimensionalOneClimbs() throws BadInputException {
        assertArrayEquals(new float[] {8, 0, 0}, flowAt(field("", "'10,10 90,10' strength='2'"), 50, 0, 10), 1e-4f);
        Field air = field("space='spatial' cellSize='2'", "'10,50 50,50' heights='5 25'", "'50,50 10,50' heights='1'");
        assertTrue(degreesBetween(flowAt(air, 30, 15, 50), 40, 20, 0) < 1);
        assertTrue(degreesBetween(flowAt(air, 30, 1, 50), -1, 0, 0) < 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stroke", "published"})
    void parallelOpposedDuplicateAndZeroLengthLinesGiveAFiniteField(String kernel) throws BadInputException {
        for (String lines : List.of(
                "",
                "5,5 5,5",
                "10,10 30,10|10,20 30,20",
                "10.5,10.5 30.5,10.5|30.5,10.5 10.5,10.5",
                "1,1 9,9|1,1 9,9|4,4 4,4 4,4|1,1 5,5 5,5 9,9",
                "99999,99999 99999,99998")) {
            Scene scene = compile(
                    "<flock locomotion='force'><followField field='F'/><avoidCrowding/></flock><field name='F' kernel='"
                            + kernel + "'>" + linesOf(lines.isEmpty() ? new String[0] : lines.split("\\|"))
                            + "</field><obstacle><circle x='20.5' z='10.5' radius='2'/></obstacle>");
            // A field cannot be built with a value that is not finite, and neither may the agents get one.
            FlockFrame flock = Trials.after(scene, 60);
            assertTrue(
                    IntStream.range(0, flock.count())
                            .allMatch(agent -> Float.isFinite(flock.x(agent) + flock.velocityZ(agent))),
                    lines);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<circle x='50' z='50' radius='12'/>",
                "<polygon outline='40,35 60,35 60,65 40,65'/>",
                "<wall points='50,30 50,70' thickness='0'/>",
                "<polygon outline='40,35 60,35 60,65 40,65 40,62 57,62 57,38 40,38'/>",
                "<wall points='38,35 58,50 38,65' thickness='0.3'/>",
                "<polygon outline='40,35 60,35 60,38 40,38'/>|<polygon outline='57,35 60,35 60,65 57,65'/>|<polygon outline='40,62 60,62 60,65 40,65'/>",
                "<circle x='50' z='44' radius='6'/>|<circle x='50' z='56' radius='6'/>"
            })
    void aFlowAimedStraightAtAnObstacleGoesRoundItAndNobodyStalls(String shapes) throws BadInputException {
        for (String flock : List.of(
                "locomotion='force'><followField field='F'/><avoidCrowding weight='2'/>",
                "locomotion='heading' speed='4'><followField field='F'/>")) {
            Scene scene = compile("<flock count='60' spawnZone='Z' " + flock
                    + "</flock><zone name='Z'><polygon outline='5,40 56,40 56,60 5,60'/></zone><field name='F'>"
                    + linesOf("5,50 30,50") + "</field><obstacle>" + shapes.replace("|", "</obstacle><obstacle>")
                    + "</obstacle>");
            BitSet past = new BitSet();
            Trials.watch(
                    scene,
                    3600,
                    (before, after) -> IntStream.range(0, after.count())
                            .filter(agent -> after.x(agent) > 70)
                            .forEach(past::set));
            assertEquals(60, past.cardinality(), flock);
        }
    }

    @Test
    void aLineDrawnIntoADentLeadsIntoIt() throws BadInputException {
        String cup =
                "</field><obstacle><polygon outline='40,35 60,35 60,65 40,65 40,62 57,62 57,38 40,38'/></obstacle>";
        assertTrue(
                flowAt(compile("<field>" + linesOf("5,50 30,50") + cup).fields().get(0), 45, 0, 50)[0] < -3);
        assertTrue(
                flowAt(compile("<field>" + linesOf("5,50 50,50") + cup).fields().get(0), 45, 0, 50)[0] > 3);
    }

    private static LineSegment randomSegment(Random random) {
        double x = random.nextInt(15, 85);
        double z = random.nextInt(15, 85);
        return new LineSegment(x, z, x + random.nextInt(-28, 28) / 2.0 + 0.25, z + random.nextInt(-28, 28) / 2.0);
    }

    private static String pointsOf(LineSegment line) {
        return new Points(line.p0.x, line.p0.y, line.p1.x, line.p1.y).toString();
    }
}
