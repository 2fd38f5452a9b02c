package org.flockwright.cli;

import java.io.IOException;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Simulation;

/** Takes a simulation through a number of steps, with timing and progress. */
record Playback(Simulation simulation, int steps, StepTimes times, Terminal terminal) {
    void run() {
        try (ConsoleProgress progress = startProgress()) {
            while (simulation.steps() < steps) {
                step(progress);
            }
        }
    }

    void runTraced(TraceWriter trace, int every) throws IOException {
        Frame frame = simulation.frame();
        trace.write(frame);
        try (ConsoleProgress progress = startProgress()) {
            while (simulation.steps() < steps) {
                step(progress);
                if (simulation.steps() % every == 0) {
                    trace.write(simulation.refresh(frame));
                }
            }
        }
    }

    private ConsoleProgress startProgress() {
        ConsoleProgress progress = new ConsoleProgress(terminal);
        progress.beginTask("Simulating", steps);
        return progress;
    }

    private void step(ConsoleProgress progress) {
        long start = System.nanoTime();
        simulation.step();
        times.add(System.nanoTime() - start);
        progress.worked(1);
    }
}
