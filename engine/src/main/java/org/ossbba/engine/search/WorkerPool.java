package org.ossbba.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;

/** Runs the workers of a round side by side, the first on the calling thread. */
final class WorkerPool implements AutoCloseable {
    private final List<Thread> threads = new ArrayList<>();
    private final Phaser barrier = new Phaser(1);

    /** Gives a worker a thread of its own, on which it runs once in every round from the next on. */
    void add(Runnable worker) {
        Thread thread = new Thread(
                () -> {
                    while (barrier.arriveAndAwaitAdvance() >= 0) {
                        worker.run();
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
        barrier.arriveAndAwaitAdvance();
        first.run();
        barrier.arriveAndAwaitAdvance();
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
