package org.flockwright.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.benchmarks.peers.DetourGroups;
import org.flockwright.benchmarks.peers.GdxFlock;
import org.flockwright.benchmarks.peers.MasonFlock;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.TextFile;
import org.flockwright.runtime.Checkpoint;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/** Times the simulation against its peers, and against itself on harder scenes. */
final class FlockBenchmark {
    /** By then the streams of {@code swarm} have formed, and it has about 20 neighbours again. */
    private static final int SETTLED = 2400;

    private static final int EARLY = 120;
    private static final int CLUMP_SECONDS = 30;

    private FlockBenchmark() {}

    static void print(Optional<Path> city) throws BadInputException {
        System.out.println("| Measure | ns an agent-step | Neighbours | Ratio | Aim |\n|---|---|---|---|---|");
        Scene swarm = Workloads.swarm(100_000);
        Simulation settled = Entrant.after(swarm, SETTLED);
        Entrant ours = Entrant.of(swarm, settled.checkpoint(), 40, 1, Kernel.fastest());
        printPeers(settled, ours);
        printCounts();
        printHarder(
                "3D with a machine for each agent and obstacles, against `swarm`",
                Entrant.after(Workloads.town(), SETTLED / 2),
                settled,
                ours,
                3);
        printHarder("7 nearest against `swarm`", Entrant.after(Workloads.nearestSwarm(), SETTLED), settled, ours, 4);
        printRepresentatives("Representatives (o = 1) against the exact 200 nearest", 1);
        printRepresentatives("The same, with separation reaching three cells and not one", 3);
        printClump(ours);
        if (city.isPresent()) {
            printGroups(city.get());
        } else {
            System.out.println("| Groups against DetourCrowd | Give Berlin_0_256.map to measure it | | | |");
        }
        printMemory();
    }

    private static void printPeers(Simulation settled, Entrant ours) {
        Scene swarm = settled.scene();
        GdxFlock gdx = new GdxFlock(swarm, settled.frame().flocks().get(0));
        MasonFlock mason = new MasonFlock(swarm);
        double[] nanos = Entrant.race(
                ours,
                new Entrant(swarm.agentCount(), 3, () -> {}, gdx),
                new Entrant(swarm.agentCount(), 1, () -> {}, mason),
                Entrant.of(swarm, settled.checkpoint(), 6, 1, Kernel.SCALAR));
        printFaster(
                "`swarm` against gdx-ai with a grid",
                nanos[0],
                nanos[1],
                both(settled.meanNeighbors(), gdx.meanNeighbors()),
                25);
        printFaster(
                "`swarm` against MASON's Flockers",
                nanos[0],
                nanos[2],
                both(settled.meanNeighbors(), mason.meanNeighbors()),
                150);
        printFaster(
                "Vector against scalar kernel",
                nanos[0],
                nanos[3],
                both(settled.meanNeighbors(), settled.meanNeighbors()),
                3);
    }

    private static void printCounts() throws BadInputException {
        Simulation million = Entrant.after(Workloads.swarm(1_000_000), EARLY);
        Simulation few = Entrant.after(Workloads.swarm(10_000), EARLY);
        Checkpoint start = million.checkpoint();
        double[] nanos = Entrant.race(
                Entrant.of(million.scene(), start, 6, 2, Kernel.fastest()),
                Entrant.of(million.scene(), start, 6, 1, Kernel.fastest()),
                Entrant.of(few.scene(), few.checkpoint(), 30, 1, Kernel.fastest()));
        printFaster(
                "Two threads against one, 1,000,000 agents",
                nanos[0],
                nanos[1],
                both(million.meanNeighbors(), million.meanNeighbors()),
                1.5);
        printCostlier(
                "1,000,000 agents against 10,000",
                nanos[1],
                nanos[2],
                both(million.meanNeighbors(), few.meanNeighbors()),
                1.5);
    }

    private static void printHarder(String name, Simulation harder, Simulation swarm, Entrant ours, double aim) {
        double[] nanos = Entrant.race(Entrant.of(harder.scene(), harder.checkpoint(), 32, 1, Kernel.fastest()), ours);
        printCostlier(name, nanos[0], nanos[1], both(harder.meanNeighbors(), swarm.meanNeighbors()), aim);
    }

    private static void printRepresentatives(String name, int pushedWithin) throws BadInputException {
        double[] nanos = Entrant.race(
                Entrant.of(Workloads.paper(200, 1, pushedWithin), 0, 2000),
                Entrant.of(Workloads.paper(200, 0, pushedWithin), 0, 2000));
        printFaster(name, nanos[0], nanos[1], "200", 4);
    }

    private static void printClump(Entrant ours) throws BadInputException {
        Scene scene = Workloads.clump();
        Entrant.after(scene, EARLY);
        Simulation clump = new Simulation(scene);
        double[] seconds = DoubleStream.generate(() ->
                        Stopwatch.millis(() -> IntStream.range(0, 60).forEach(step -> clump.step()))
                                * 1e6
                                / 60
                                / scene.agentCount())
                .limit(CLUMP_SECONDS)
                .toArray();
        double uniform = Entrant.race(ours)[0];
        printCostlier("All in one clump, its first second, against `swarm`", seconds[0], uniform, "capped", 10);
        printCostlier(
                "The same, its slowest second of " + CLUMP_SECONDS,
                Stopwatch.percentile(seconds, 100),
                uniform,
                "capped",
                10);
    }

    private static void printGroups(Path map) throws BadInputException {
        Scene scene = Workloads.groups(map);
        DetourGroups detour =
                new DetourGroups(TextFile.read(map).lines().skip(4).toList(), new Simulation(scene).frame());
        Simulation groups = new Simulation(scene);
        // Neither can be rewound, so both walk on through the same 30 s, after 5 s for planning.
        IntStream.range(0, 300).forEach(step -> {
            groups.step();
            detour.run();
        });
        double[] nanos = Entrant.race(
                new Entrant(scene.agentCount(), 200, () -> {}, groups::step),
                new Entrant(scene.agentCount(), 200, () -> {}, detour));
        printFaster(
                String.format(
                        Locale.ROOT,
                        "40 groups of 25 on %s, against DetourCrowd (at %.1f m/s)",
                        map.getFileName(),
                        detour.meanSpeed()),
                nanos[0],
                nanos[1],
                "",
                5);
    }

    private static void printMemory() throws BadInputException {
        System.out.println(
                "\n| Scene | Agents | Heap for each, bytes | Allocated in a step, bytes |\n|---|---|---|---|");
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (Map.Entry<String, Scene> named : List.of(
                Map.entry("`swarm`", Workloads.swarm(100_000)),
                Map.entry("`swarm`", Workloads.swarm(1_000_000)),
                Map.entry("7 nearest", Workloads.nearestSwarm()),
                Map.entry("3D with machines", Workloads.town()))) {
            long before = usedHeap();
            Simulation simulation = new Simulation(named.getValue());
            double[] allocated = DoubleStream.generate(() -> {
                        long earlier = threads.getCurrentThreadAllocatedBytes();
                        simulation.step();
                        return threads.getCurrentThreadAllocatedBytes() - earlier;
                    })
                    .limit(30)
                    .toArray();
            long heap = usedHeap() - before;
            int agents = simulation.scene().agentCount();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %d | %.0f |%n",
                    named.getKey(),
                    agents,
                    heap / agents,
                    Stopwatch.percentile(allocated, 50));
        }
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static String both(double first, double second) {
        return String.format(Locale.ROOT, "%.0f; %.0f", first, second);
    }

    private static void printFaster(String name, double ours, double other, String neighbors, double aim) {
        printRow(
                name,
                ours,
                other,
                neighbors,
                String.format(Locale.ROOT, "%.1fx as fast | %sx or more", other / ours, Decimals.format(aim)));
    }

    private static void printCostlier(String name, double harder, double plain, String neighbors, double aim) {
        printRow(
                name,
                harder,
                plain,
                neighbors,
                String.format(Locale.ROOT, "%.1fx the cost | %sx at most", harder / plain, Decimals.format(aim)));
    }

    private static void printRow(String name, double first, double second, String neighbors, String verdict) {
        System.out.printf(Locale.ROOT, "| %s | %,.0f; %,.0f | %s | %s |%n", name, first, second, neighbors, verdict);
    }
}
