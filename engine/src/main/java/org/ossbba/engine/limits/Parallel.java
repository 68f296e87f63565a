package org.ossbba.engine.limits;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Options;

/**
 * Spreads the parts of a dense loop over the threads that a solve may use and its tree does not. Each part writes its own
 * numbers, so the result is the same whoever runs it. The caller takes parts too, and never waits for a helper to wake.
 */
public final class Parallel {
    /** Fewer multiplications than this are done before a helper has noticed them. */
    private static final long LEAST_WORK = 400_000;

    /** Loops come in bursts, and waking a thread takes longer than most of them. */
    private static final long LINGER_NANOSECONDS = 500_000;

    /** A loop whose parts are independent. */
    public interface Loop {
        void run(int part);
    }

    private final int threads;

    /** The threads at work, and how many of those are helpers. */
    private final AtomicInteger busy = new AtomicInteger(1);

    private final AtomicInteger helpers = new AtomicInteger();
    private final AtomicReference<@Nullable Job> posted = new AtomicReference<>();

    Parallel(Options options) {
        long wanted = options.get(Options.THREADS);
        threads = wanted == 0 ? Runtime.getRuntime().availableProcessors() : (int) wanted;
    }

    public int threads() {
        return threads;
    }

    /** Counts threads that the tree has set to work, or with a negative number that it has left idle. */
    public void occupy(int count) {
        busy.addAndGet(count);
    }

    /** Whether {@link #run} would share a loop of that much work, as things stand. */
    public boolean isWorthwhile(long work) {
        return work >= LEAST_WORK && threads > 1 && busy.get() - helpers.get() < threads;
    }

    /** Runs each part once. The work is about the multiplications of all together. */
    @SuppressWarnings(
            "ThreadPriorityCheck") // A helper in the middle of a part may need this core, and parking takes longer.
    public void run(int parts, long work, Loop loop) {
        Job job = parts > 1 && isWorthwhile(work) ? new Job(parts, loop) : null;
        if (job == null || !posted.compareAndSet(null, job)) {
            for (int part = 0; part < parts; part++) {
                loop.run(part);
            }
            return;
        }
        for (int now = busy.get(); now < Math.min(threads, parts) && busy.compareAndSet(now, now + 1); now++) {
            helpers.incrementAndGet();
            ForkJoinPool.commonPool().execute(new Helper());
        }
        job.work();
        while (job.unfinished.get() > 0) {
            Thread.yield();
        }
        posted.set(null);
        if (job.failure instanceof Error error) {
            throw error;
        }
        if (job.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private final class Helper implements Runnable {
        @Override
        public void run() {
            long since = System.nanoTime();
            while (busy.get() <= threads && System.nanoTime() - since < LINGER_NANOSECONDS) {
                Job job = posted.get();
                if (job != null && job.work()) {
                    since = System.nanoTime();
                }
                Thread.onSpinWait();
            }
            helpers.decrementAndGet();
            busy.decrementAndGet();
        }
    }

    private static final class Job {
        final AtomicInteger unfinished;
        volatile @Nullable Throwable failure;

        private final AtomicInteger next = new AtomicInteger();
        private final int parts;
        private final Loop loop;

        Job(int parts, Loop loop) {
            this.parts = parts;
            this.loop = loop;
            unfinished = new AtomicInteger(parts);
        }

        /** Returns whether any part was left. */
        boolean work() {
            boolean any = next.get() < parts;
            for (int part = any ? next.getAndIncrement() : parts; part < parts; part = next.getAndIncrement()) {
                try {
                    loop.run(part);
                } catch (RuntimeException | Error thrown) {
                    failure = thrown;
                }
                unfinished.decrementAndGet();
            }
            return any;
        }
    }
}
