package org.flockwright.ui.document;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.flockwright.navigation.Stages;
import org.flockwright.ui.Listeners;

/** How far some long work in the background is, and the way to cancel it. Any thread may use it. */
public final class Progress implements Stages {
    /** Work that is over sooner than this is not worth showing. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** What is being done, and the share of the whole that is done. */
    public record Step(String stage, double share) {}

    private final Listeners changes = new Listeners();
    private volatile Optional<Step> step = Optional.empty();
    private volatile long startedAt;
    private final AtomicInteger cancellations = new AtomicInteger();
    private volatile int cancellationsWhenAsked;

    /** Wraps work to be run later. Cancelling ends all that was wrapped before, also what is still waiting its turn. */
    public Runnable watching(Runnable work, Runnable ifCancelled) {
        int whenAsked = cancellations.get();
        return () -> {
            cancellationsWhenAsked = whenAsked;
            startedAt = System.nanoTime();
            try {
                work.run();
            } catch (CancellationException e) {
                ifCancelled.run();
            } finally {
                step = Optional.empty();
                changes.fire();
            }
        };
    }

    @Override
    public void reach(String stage, double share) {
        if (cancellations.get() != cancellationsWhenAsked) {
            throw new CancellationException();
        }
        step = Optional.of(new Step(stage, share));
        changes.fire();
    }

    /** Empty while there is no work, or it has only just begun. */
    public Optional<Step> step() {
        return step.filter(current -> System.nanoTime() - startedAt > QUIET_NANOS);
    }

    public boolean isBusy() {
        return step.isPresent();
    }

    /** The work ends when it next reports. */
    public void cancel() {
        cancellations.incrementAndGet();
    }

    public Listeners changes() {
        return changes;
    }
}
