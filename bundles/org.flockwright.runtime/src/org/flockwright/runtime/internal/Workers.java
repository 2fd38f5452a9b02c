package org.flockwright.runtime.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Shares a range of work between the calling thread and a fixed set of others, without allocating. */
public final class Workers implements AutoCloseable {
    /** Work on the indices from {@code from} up to {@code to}. Chunks must not depend on each other. */
    @FunctionalInterface
    public interface Task {
        void run(int worker, int from, int to);
    }

    /** Waking a thread costs more than a few chunks take. */
    private static final int FEWEST_CHUNKS_TO_SHARE = 4;

    private final Thread[] threads;
    private final AtomicInteger nextChunk = new AtomicInteger();
    private final AtomicInteger busyThreads = new AtomicInteger();
    private Task task;
    private int size;
    private int chunkSize;
    private Thread caller;
    private volatile int round;
    private volatile boolean closed;
    private volatile Throwable failure;

    public Workers(int count) {
        threads = new Thread[count - 1];
        for (int index = 0; index < threads.length; index++) {
            int worker = index + 1;
            threads[index] = new Thread(() -> serve(worker), "Flockwright worker " + worker);
            threads[index].setDaemon(true);
            threads[index].start();
        }
    }

    /** Runs the task over the indices below {@code total}, and returns when all are done. */
    public void forEachChunk(int total, int perChunk, Task work) {
        task = work;
        size = total;
        chunkSize = perChunk;
        nextChunk.set(0);
        if (!closed && total >= FEWEST_CHUNKS_TO_SHARE * perChunk) {
            wakeThreads();
        }
        drain(0);
        while (busyThreads.get() > 0) {
            LockSupport.park(this);
        }
        rethrowFailure();
    }

    private void wakeThreads() {
        caller = Thread.currentThread();
        busyThreads.set(threads.length);
        round++;
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
        }
    }

    private void serve(int worker) {
        int served = 0;
        while (!closed) {
            if (served == round) {
                LockSupport.park(this);
                continue;
            }
            served++;
            drain(worker);
            if (busyThreads.decrementAndGet() == 0) {
                LockSupport.unpark(caller);
            }
        }
    }

    private void drain(int worker) {
        try {
            for (int from = claim(); from < size; from = claim()) {
                task.run(worker, from, Math.min(size, from + chunkSize));
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    private int claim() {
        return nextChunk.getAndIncrement() * chunkSize;
    }

    private void rethrowFailure() {
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
        }
    }
}
