package org.ossbba.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ossbba.spi.Result;

/** A solve on a thread of its own, so that a hang fails one test, and in a group of its own, so that leaks show. */
final class GuardedSolve {
    private final ThreadGroup group = new ThreadGroup("conformance");
    private final FutureTask<Result> task;
    private final Thread thread;
    private final Duration guard;
    private volatile boolean madeThread;

    // Each new thread asks for its copy of this, so even one that is soon gone is noticed.
    @SuppressWarnings("ThreadLocalUsage") // It belongs to one solve, and goes with that solve's threads.
    private final ThreadLocal<Boolean> inherited = new InheritableThreadLocal<>() {
        @Override
        protected Boolean childValue(Boolean parent) {
            madeThread = true;
            return parent;
        }
    };

    GuardedSolve(Callable<Result> solve, Duration guard) {
        this.guard = guard;
        task = new FutureTask<>(() -> {
            inherited.set(true);
            return solve.call();
        });
        thread = new Thread(group, task, "conformance-solve");
        thread.setDaemon(true);
        thread.start();
    }

    Thread thread() {
        return thread;
    }

    /** Whether the solve has made a thread. One that it borrows from a running pool does not show. */
    boolean madeThread() {
        return madeThread;
    }

    /** Waits for the result, and throws what the solve threw. */
    Result result() {
        try {
            return task.get(guard.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new AssertionError("the solve threw " + failure.getCause(), failure.getCause());
        } catch (TimeoutException hung) {
            thread.interrupt();
            throw new AssertionError("the solve still runs after " + guard.toMillis() + " ms", hung);
        } catch (InterruptedException stopped) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new AssertionError("the test was interrupted", stopped);
        }
    }

    /** The names of the threads that the solve started and that outlive it by the hang guard. */
    List<String> leakedThreads() throws InterruptedException {
        long deadline = System.nanoTime() + guard.toNanos();
        Thread[] threads = new Thread[2 * group.activeCount() + 1];
        int count = group.enumerate(threads, false);
        List<String> leaked = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            if (!belongsToTheJdk(threads[k])) {
                TimeUnit.NANOSECONDS.timedJoin(threads[k], deadline - System.nanoTime());
                if (threads[k].isAlive()) {
                    leaked.add(threads[k].getName());
                }
            }
        }
        return leaked;
    }

    private static boolean belongsToTheJdk(Thread thread) {
        return thread instanceof ForkJoinWorkerThread worker && worker.getPool().equals(ForkJoinPool.commonPool());
    }
}
