package org.ossbba.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;

/** A provider's work on a thread of its own, so that the command can answer even if the provider ignores its limits. */
abstract class Job<T> implements Callable<T> {
    /** Seconds to wait after a limit, where nothing would be lost by going on. */
    static final double PATIENCE = 0.7;

    private static final long POLL_MILLISECONDS = 20;
    private static final long STACK_BYTES = 64L << 20;

    private static final AtomicInteger AWAITED = new AtomicInteger();

    /** Whether the process is waiting for any. */
    static boolean isAwaited() {
        return AWAITED.get() > 0;
    }

    /** Returns the seconds for which the work is worth waiting for once a limit is reached. */
    double patience() {
        return PATIENCE;
    }

    /**
     * Does the work.
     *
     * @return null if it was given up, still running, after the monitor reported a limit
     * @throws ExecutionException with whatever it threw
     */
    final @Nullable T runWithin(Monitor monitor, Options options) throws ExecutionException {
        FutureTask<T> task = new FutureTask<>(this);
        Thread worker = new Thread(null, task, "ossbba-solve", STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        AWAITED.incrementAndGet();
        try {
            return await(task, monitor, options);
        } finally {
            AWAITED.decrementAndGet();
        }
    }

    private @Nullable T await(FutureTask<T> task, Monitor monitor, Options options) throws ExecutionException {
        // Counted in polls, so that a pause of the whole JVM is not held against the provider.
        long pollsPastLimit = 0;
        while (pollsPastLimit * POLL_MILLISECONDS <= 1000 * patience() || task.isDone()) {
            try {
                try {
                    return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    if (monitor.limitReached(options).isPresent()) {
                        pollsPastLimit++;
                    }
                }
            } catch (OutOfMemoryError filledByTheWork) {
                // The work will meet the same error soon, and its memory is free after that.
                pollsPastLimit = 0;
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        return null;
    }
}
