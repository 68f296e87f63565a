package org.ossbba.spark;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.run.Cluster;
import org.ossbba.spi.Limit;

/** The rounds of one solve, each as a Spark job. Scheduling, transport and retries are Spark's. */
final class SparkCluster implements Cluster, AutoCloseable {
    private static final long POLL_MILLISECONDS = 20;

    private final JavaSparkContext context;
    private final RoundSize size;
    private final String provider;
    private final IdentityHashMap<byte[], SubtreeTask> byAssignment = new IdentityHashMap<>();

    SparkCluster(JavaSparkContext context, RoundSize size, String provider) {
        this.context = context;
        this.size = size;
        this.provider = provider;
    }

    /** It is asked for each round, since executors come and go. */
    @Override
    public int tasks() {
        try {
            return size.tasks() > 0 ? size.tasks() : context.defaultParallelism();
        } catch (IllegalStateException stopped) {
            return 1;
        }
    }

    @Override
    public double mostSeconds() {
        return size.seconds();
    }

    @Override
    public List<byte[]> run(byte[] assignment, List<byte[]> tasks, Clock clock) {
        try {
            SubtreeTask task = byAssignment.computeIfAbsent(
                    assignment, bytes -> new SubtreeTask(UUID.randomUUID(), provider, context.broadcast(bytes)));
            return await(context.parallelize(tasks, tasks.size()).map(task).collectAsync(), clock);
        } catch (Stopped limit) {
            throw limit;
        } catch (Exception failure) {
            // Any of Spark's methods may throw a checked exception, which Scala does not declare.
            if (isInterrupt(failure)) {
                Thread.currentThread().interrupt();
                throw new Stopped(Limit.INTERRUPTED);
            }
            Throwable cause = failure instanceof ExecutionException ? failure.getCause() : failure;
            // Spark puts stack traces into the message, after the first line.
            throw new IllegalStateException(
                    String.valueOf(cause).lines().findFirst().orElse(""), failure);
        }
    }

    private static List<byte[]> await(JavaFutureAction<List<byte[]>> job, Clock clock)
            throws InterruptedException, ExecutionException {
        try {
            while (true) {
                try {
                    return job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    clock.check();
                }
            }
        } finally {
            if (!job.isDone()) {
                job.cancel(false);
            }
        }
    }

    /** Whether this thread was interrupted. A job's failure may hold an interrupt too, but that was an executor's. */
    private static boolean isInterrupt(@Nullable Throwable failure) {
        return failure instanceof InterruptedException
                || (failure != null && !(failure instanceof ExecutionException) && isInterrupt(failure.getCause()));
    }

    /** The result is worth more than the executors' copies, which Spark's cleaner also removes in time. */
    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        try {
            if (!context.sc().isStopped()) {
                byAssignment.values().forEach(task -> task.assignment().unpersist(false));
            }
        } catch (Exception failure) {
            interrupted |= isInterrupt(failure);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
