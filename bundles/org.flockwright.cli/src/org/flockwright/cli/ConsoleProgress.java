package org.flockwright.cli;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Reports long work among the messages. Work that ends soon says nothing. */
final class ConsoleProgress extends NullProgressMonitor implements AutoCloseable {
    private static final Duration QUIET_START = Duration.ofSeconds(2);

    private final Terminal terminal;
    private final Duration interval;
    private final LongSupplier nanoClock;
    private String task = "";
    private double total = 1;
    private double done;
    private long nextReport;
    private int shownLength;

    ConsoleProgress(Terminal terminal) {
        this(terminal, System::nanoTime);
    }

    ConsoleProgress(Terminal terminal, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.nanoClock = nanoClock;
        interval = terminal.interactive() ? Duration.ofMillis(200) : Duration.ofSeconds(5);
        nextReport = nanoClock.getAsLong() + QUIET_START.toNanos();
    }

    @Override
    public void beginTask(String name, int totalWork) {
        task = name;
        total = Math.max(1, totalWork);
        done = 0;
    }

    @Override
    public void worked(int work) {
        done += work;
        long now = nanoClock.getAsLong();
        if (now - nextReport >= 0) {
            nextReport = now + interval.toNanos();
            String line = task + ": " + (int) (100 * done / total) + "%";
            if (terminal.interactive()) {
                rewrite(line);
            } else {
                terminal.say(line);
            }
        }
    }

    @Override
    public void close() {
        if (shownLength > 0) {
            rewrite("");
        }
    }

    private void rewrite(String line) {
        terminal.messages().print("\r" + " ".repeat(shownLength) + "\r" + line);
        terminal.messages().flush();
        shownLength = line.length();
    }
}
