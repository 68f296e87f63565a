package org.ossbba.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import org.ossbba.engine.limits.Parallel;

/** Runs the workers of a round side by side, the first on the calling thread. */
final class WorkerPool implements AutoCloseable {
    private final List<Thread> threads = new ArrayList<>();
    private final Phaser barrier = new Phaser(1);
    private final Parallel parallel;
    private final AtomicLong busyNanoseconds = new AtomicLong();
    private long sharedNanoseconds;
    private long lastEnd;

    /** @param parallel gets each thread that has finished its share of a round */
    WorkerPool(Parallel parallel) {
        this.parallel = parallel;
    }

    /** Gives a worker a thread of its own, on which it runs once in every round from the next on. */
    void add(Runnable worker) {
        Thread thread = new Thread(
                () -> {
                    while (barrier.arriveAndAwaitAdvance() >= 0) {
                        runShare(worker);
                        barrier.arriveAndAwaitAdvance();
                    }
                },
                "ossbba-search-" + (threads.size() + 1));
        thread.setDaemon(true);
        barrier.register();
        threads.add(thread);
        thread.start();
    }

    /** Returns when all have run. None of them may throw. */
    void runRound(Runnable first) {
        if (threads.isEmpty()) {
            first.run();
            return;
        }
        long start = System.nanoTime();
        parallel.occupy(threads.size());
        barrier.arriveAndAwaitAdvance();
        runShare(first);
        barrier.arriveAndAwaitAdvance();
        parallel.occupy(1);
        long end = System.nanoTime();
        sharedNanoseconds += (threads.size() + 1) * (end - (lastEnd == 0 ? start : lastEnd));
        lastEnd = end;
    }

    private void runShare(Runnable worker) {
        long start = System.nanoTime();
        worker.run();
        busyNanoseconds.addAndGet(System.nanoTime() - start);
        parallel.occupy(-1);
    }

    /** The share of their time that the workers spent at the barrier, or between rounds. */
    double waitingShare() {
        return 1 - (double) busyNanoseconds.get() / Math.max(1, sharedNanoseconds);
    }

    @Override
    public void close() {
        barrier.forceTermination();
        boolean interrupted = Thread.interrupted();
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException again) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
