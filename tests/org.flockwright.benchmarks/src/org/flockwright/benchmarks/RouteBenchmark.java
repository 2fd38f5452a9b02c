package org.flockwright.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flockwright.compiler.Blueprint;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.compiler.SceneCompiler;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.internal.MovingAiFormat;
import org.flockwright.model.RoadmapKind;
import org.flockwright.navigation.Stages;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;

/** Times loading a map, building its roadmaps and answering the queries that lie beside it, from cold. */
final class RouteBenchmark {
    private RouteBenchmark() {}

    static void print(List<Path> maps) throws BadInputException {
        System.out.println(
                "| Map | Corners | Load, ms | Build, ms | All queries, ms | Median query, ms | Largest error | Voronoi in all, ms | Voronoi against visibility |\n|---|---|---|---|---|---|---|---|---|");
        for (Path map : maps) {
            Path table = Path.of(map + ".anyangle.csv");
            if (Files.exists(table)) {
                printRow(
                        map,
                        TextFile.read(table)
                                .lines()
                                .skip(1)
                                .map(row -> Stream.of(row.split(","))
                                        .mapToDouble(Double::parseDouble)
                                        .toArray())
                                .toList());
            }
        }
    }

    private static void printRow(Path map, List<double[]> queries) throws BadInputException {
        long start = System.nanoTime();
        Level level = new MovingAiFormat().read(map);
        Blueprint scene = new SceneCompiler()
                .draft(new LevelImport(map, level, level.layers(), 1, 0).run().scene())
                .blueprint()
                .orElseThrow();
        double load = millisSince(start);
        Pathfinder paths = build(scene, RoadmapKind.VISIBILITY);
        double build = millisSince(start) - load;
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        double[] times = queries.stream()
                .mapToDouble(query -> {
                    long asked = System.nanoTime();
                    errors.accept(Math.abs(lengthOf(paths, query) - query[4]));
                    return millisSince(asked);
                })
                .sorted()
                .toArray();
        start = System.nanoTime();
        Pathfinder voronoi = build(scene, RoadmapKind.VORONOI);
        queries.forEach(query -> lengthOf(voronoi, query));
        double all = DoubleStream.of(times).sum();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.0f | %.0f | %.0f | %.2f | %.0e | %.0f | %.1fx |%n",
                map.getFileName(),
                paths.roadmap().corners().size(),
                load,
                build,
                all,
                times[times.length / 2],
                errors.getMax(),
                millisSince(start),
                millisSince(start) / (build + all));
    }

    private static Pathfinder build(Blueprint scene, RoadmapKind kind) {
        return RoadmapBuilder.buildOne(
                RoadmapPlan.forDisc(kind, 0), scene.world(), scene.obstacles(), Stages.UNWATCHED);
    }

    private static double lengthOf(Pathfinder paths, double[] query) {
        return paths.backbone(new Position(query[0], query[1]), new Position(query[2], query[3]))
                .map(Position::lengthOf)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
