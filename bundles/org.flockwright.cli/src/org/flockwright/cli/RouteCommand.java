package org.flockwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.compiler.Blueprint;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.Draft;
import org.flockwright.compiler.Rehearsal;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.compiler.RouteCheck;
import org.flockwright.compiler.SceneCompiler;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.StagedFiles;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.Points;
import org.flockwright.model.value.ValueText;
import org.flockwright.navigation.Stages;
import org.flockwright.render.SceneRenderer;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.paths.FreeSpace;
import org.flockwright.runtime.paths.Girth;
import org.flockwright.runtime.paths.Itinerary;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Position;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "route", description = "Finds routes through a scene's level, or walks a group along one.")
final class RouteCommand extends Subcommand {
    private static final int MOST_WALKERS = 5000;
    private static final int MOST_NOTES = 5;

    /** A character with no size still needs a body to walk with, in metres. */
    private static final double LEAST_BODY = 0.05;

    @Parameters(paramLabel = "SCENE", description = Flockwright.SCENE_HELP)
    private Path scene;

    @Option(
            names = "--roadmap",
            required = true,
            paramLabel = "KIND",
            description = "visibility, voronoi or waypoints.")
    private String kind;

    @Option(
            names = "--radius",
            required = true,
            paramLabel = "R",
            description = "The character's radius in metres; it may be 0.")
    private double radius;

    @Option(
            names = "--queries",
            paramLabel = "F.csv",
            description = "Starts and goals in the columns sx, sy, gx and gy. Prints the length of each route.")
    private Path queries;

    @Option(names = "--from", paramLabel = "X,Z", description = "Where the group starts.")
    private String from;

    @Option(names = "--to", paramLabel = "X,Z", description = "Where it goes.")
    private String to;

    @Option(names = "--walk", paramLabel = "N", description = "How many agents walk.")
    private Integer walkers;

    @Mixin
    private Recording recording = new Recording();

    RouteCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException, IOException {
        RoadmapKind chosen = checkOptions();
        Draft draft = new SceneCompiler().draft(SceneSource.named(scene).load());
        Compilation.requireNoErrors(scene, draft.problems());
        Blueprint level = draft.blueprint().orElseThrow();
        Optional<RoadmapPlan> own = level.roadmaps().stream()
                .filter(plan -> !plan.waypointIds().isEmpty())
                .findFirst();
        if (chosen == RoadmapKind.WAYPOINTS && own.isEmpty()) {
            throw new BadInputException(
                    scene, "it has no waypoints; draw some in the editor, or use another --roadmap");
        }
        float size = (float) (queries == null ? Math.max(LEAST_BODY, radius) : radius);
        RoadmapPlan plan = chosen == RoadmapKind.WAYPOINTS
                ? own.get().as(chosen).withRadius(size)
                : RoadmapPlan.forDisc(chosen, size);
        List<QueryFile.Query> asked = queries == null ? List.of() : QueryFile.read(queries);
        Navigator navigator = new Navigator(
                RoadmapBuilder.buildOne(plan, level.world(), level.obstacles(), Stages.UNWATCHED),
                level.world(),
                level.obstacles());
        if (queries != null) {
            answer(asked, navigator);
        } else {
            rehearse(level, navigator, size);
        }
        return ExitCode.OK;
    }

    private RoadmapKind checkOptions() {
        requireWithin(
                "--radius",
                radius,
                Meta.range(
                                queries == null
                                        ? ModelPackage.Literals.ROUTE__SPACING
                                        : ModelPackage.Literals.ROADMAP__RADIUS)
                        .orElseThrow());
        boolean anyWalking = Stream.of(from, to, walkers, recording.trace, recording.every, recording.png)
                .anyMatch(Objects::nonNull);
        if (queries != null ? anyWalking : from == null || to == null || walkers == null) {
            throw badUsage("give either --queries, or --from, --to and --walk");
        }

        requireWithin("--walk", Objects.requireNonNullElse(walkers, 1), new Meta.Range(1, MOST_WALKERS));
        recording.check(this, scene);
        try {
            return (RoadmapKind) ValueText.parse(ModelPackage.Literals.ROADMAP__KIND, kind);
        } catch (IllegalArgumentException e) {
            throw badUsage("--roadmap: " + e.getMessage());
        }
    }

    private void answer(List<QueryFile.Query> asked, Navigator navigator) {
        StringBuilder table = new StringBuilder("sx,sy,gx,gy,length\n");
        int unanswered = 0;
        for (QueryFile.Query query : asked) {
            Optional<List<Position>> way = navigator.paths().backbone(query.from(), query.to());
            table.append(new Points(
                                    query.from().x(),
                                    query.from().z(),
                                    query.to().x(),
                                    query.to().z())
                            .toString()
                            .replace(' ', ','))
                    .append(',')
                    .append(way.map(found -> Decimals.format(Decimals.round(Position.lengthOf(found), 9)))
                            .orElse(""))
                    .append('\n');
            if (way.isEmpty() && unanswered++ < MOST_NOTES) {
                terminal.say(queries + ":" + query.line() + ": "
                        + troubleAt("start", query.from(), navigator)
                                .or(() -> troubleAt("goal", query.to(), navigator))
                                .orElse("there is no route"));
            }
        }
        if (unanswered > MOST_NOTES) {
            terminal.say(unanswered + " of " + asked.size() + " queries have no route");
        }
        terminal.results().print(table);
    }

    private static Optional<String> troubleAt(String end, Position place, Navigator navigator) {
        FreeSpace space = navigator.paths().space();
        return navigator
                .troubleAt(place)
                .map(RouteCheck::causeOf)
                .or(() -> space.contains(space.snap(place))
                        ? Optional.empty()
                        : Optional.of("is too near an obstacle or the edge for this radius"))
                .map(cause -> "the " + end + " " + RouteCheck.describe(place) + " " + cause);
    }

    private void rehearse(Blueprint level, Navigator navigator, float size) throws BadInputException, IOException {
        List<Position> ends = List.of(place("--from", from), place("--to", to));
        Itinerary plan = navigator.plan(ends, Girth.NONE);
        if (plan.trouble().isPresent()) {
            throw new BadInputException(
                    scene,
                    (plan.reached() == 0 ? "the start " : "the goal ") + RouteCheck.describe(ends.get(plan.reached()))
                            + " " + RouteCheck.causeOf(plan.trouble().get()));
        }
        try (Simulation simulation = new Simulation(Rehearsal.of(
                        level.world(), level.obstacles(), navigator.paths(), ends.get(0), ends.get(1), walkers, size));
                StagedFiles files = new StagedFiles()) {
            Walk walk = new Walk(simulation, Position.lengthOf(plan.backbone()));
            if (recording.trace == null) {
                walk.run(Optional.empty(), 1);
            } else {
                files.write(recording.trace, out -> walk.run(Optional.of(new TraceWriter(out)), recording.stride()));
            }
            if (recording.png != null) {
                files.write(recording.png, SceneRenderer.still(simulation.frame())::writePng);
            }
            files.commit();
            JsonReport.print(terminal, json -> {
                json.writeNumberField("agents", walkers);
                json.writeNumberField("arrived", walk.arrived());
                JsonReport.number(json, "seconds", simulation.time(), 3);
            });
        }
    }

    private Position place(String option, String text) {
        try {
            Points point = Points.valueOf(text);
            if (point.size() == 1 && Double.isFinite(point.x(0) + point.z(0))) {
                return new Position(point.x(0), point.z(0));
            }
            throw new IllegalArgumentException("give one point, as in 12,7.5");
        } catch (IllegalArgumentException e) {
            throw badUsage(option + ": " + e.getMessage());
        }
    }
}
