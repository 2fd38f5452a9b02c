package org.flockwright.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;

/** Groups, on each kind of roadmap, in each formation and with each way to repeat. */
final class RouteCases {
    private static final String LEVEL = """
        <world width='30' depth='20'/>
        <zone name='Start'><circle x='4.1' z='9.3' radius='2.5'/></zone>
        <obstacle><polygon outline='14,0 15.5,0 15.5,11.2 14,11.2'/></obstacle>
        <obstacle><polygon outline='14,12.6 15.5,12.6 15.5,20 14,20'/></obstacle>
        <obstacle><circle x='9.2' z='10.4' radius='0.6'/></obstacle>
        <marker name='Goal' x='21.3' z='8.2'/>
        """;

    private static final String WAYPOINTS = """
        <roadmap kind='waypoints' reach='7'><waypoint name='A' x='5.2' z='8.1'/><waypoint name='B' x='11.9' z='12.1'/>
        <waypoint name='C' x='17.8' z='11.7'/><waypoint name='D' x='22.1' z='14.3'/><link from='A' to='B' use='oneWay' cost='2'/>
        """;

    private RouteCases() {}

    static List<Case> all() {
        return List.of(
                route("wedge", "", "<roadmap>", "points='4.1,9.3 21.3,10.2' formation='wedge'", 800, List.of()),
                route(
                        "line",
                        "",
                        "<roadmap character='polygon' outline='-0.3,-0.3 0.3,-0.3 0.3,0.3 -0.3,0.3'>",
                        "points='4.1,9.3 12.2,5.1' formation='line'",
                        420,
                        List.of()),
                route("loose on voronoi", "", "<roadmap kind='voronoi'>", "points='4.1,9.3 21.3,10.2'", 500, List.of()),
                route(
                        "column on waypoints",
                        "",
                        WAYPOINTS,
                        "points='4.1,9.3 22.3,15.2' formation='column' maySplit='false'",
                        500,
                        List.of()),
                route(
                        "loop",
                        "heading",
                        "<roadmap>",
                        "points='4.1,9.3 6.7,13.2 3.3,12.9' repeat='loop'",
                        400,
                        List.of()),
                route(
                        "patrol",
                        "",
                        "<roadmap>",
                        "points='4.1,9.3 7.3,6.1' repeat='patrol' formation='column'",
                        400,
                        List.of()),
                route("lost", "", "<roadmap>", "points='19.4,3.3 25.2,4.4'", 300, List.of()),
                route("no way", "", "<roadmap radius='0.8'>", "points='4.1,9.3 6.3,5.2 21.3,10.2'", 200, List.of()),
                route(
                        "moving goal",
                        "",
                        "<roadmap>",
                        "points='4.1,9.3' goal='Goal'",
                        300,
                        IntStream.range(60, 200)
                                .mapToObj(step -> new Cue(step, "moveMarker", "", "Goal", 11.3f, 0, 2 + step / 31f))
                                .toList()),
                of(
                        "two groups",
                        walkers("F", "", "Start") + "<travelRoute weight='3' route='R'/></flock>"
                                + walkers("G", "", "Far") + "<travelRoute weight='3' route='S'/></flock>"
                                + "<zone name='Far'><circle x='7.3' z='17.1' radius='2'/></zone><roadmap><route name='R' points='4.1,9.3 7.3,17.1'/><route name='S' points='7.3,17.1 4.1,9.3'/></roadmap>",
                        300,
                        List.of()),
                of(
                        "there and back",
                        walkers("F", "", "Start").replace("<flock", "<flock machine='M'")
                                + "</flock><roadmap><route name='R' points='4.1,9.3 8.3,4.2'/><route name='S' points='8.3,4.2 4.1,9.3'/></roadmap>"
                                + "<stateMachine name='M'><state name='A'><travelRoute weight='3' route='R'/><transition to='B' guard='arrived >= 45%'/></state><state name='B'><travelRoute weight='3' route='S'/></state></stateMachine>",
                        400,
                        List.of()));
    }

    private static Case route(String name, String locomotion, String roadmap, String route, int steps, List<Cue> cues) {
        return of(
                name,
                walkers("F", locomotion, "Start")
                        + "<travelRoute weight='3' route='R'/><separation weight='0.5'/></flock>" + roadmap
                        + "<route name='R' " + route + "/></roadmap>",
                steps,
                cues);
    }

    private static String walkers(String name, String locomotion, String zone) {
        return "<flock name='%s' count='6' radius='0.3' locomotion='%s' speed='2.2' maxSpeed='3' maxForce='14' turnRate='540' turnTime='0.1' separationRange='0.9' spawnZone='%s'>"
                .formatted(name, locomotion.isEmpty() ? "force" : locomotion, zone);
    }

    private static Case of(String name, String body, int steps, List<Cue> cues) {
        Path file = Path.of(name);
        try {
            return Case.lockstep(
                    "route: " + name,
                    Compilation.of(SceneFile.parse(file, "<scene formatVersion='1'>" + LEVEL + body + "</scene>"))
                            .sceneOrFault(file),
                    steps,
                    cues);
        } catch (BadInputException e) {
            throw new AssertionError(e);
        }
    }
}
