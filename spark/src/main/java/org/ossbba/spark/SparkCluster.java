package org.ossbba.spark;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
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
        return size.tasks() > 0 ? size.tasks() : context.sc().isStopped() ? 1 : context.defaultParallelism();
    }

    @Override
    public double mostSeconds() {
        return size.seconds();
    }

    @Override
    public List<byte[]> run(byte[] assignment, List<byte[]> tasks, Clock clock) {
        SubtreeTask task = byAssignment.computeIfAbsent(
                assignment, bytes -> new SubtreeTask(UUID.randomUUID(), provider, context.broadcast(bytes)));
        JavaFutureAction<List<byte[]>> job =
                context.parallelize(tasks, tasks.size()).map(task).collectAsync();
        try {
            while (true) {
                try {
                    return job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    clock.check();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Stopped(Limit.INTERRUPTED);
        } catch (ExecutionException failed) {
            // Spark puts the executor's stack trace into the message, after the first line.
            throw new IllegalStateException(
                    String.valueOf(failed.getCause()).lines().findFirst().orElse(""), failed);
        } finally {
            if (!job.isDone()) {
                job.cancel(false);
            }
        }
    }

    @Override
    public void close() {
        if (!context.sc().isStopped()) {
            byAssignment.values().forEach(task -> task.assignment().unpersist(false));
        }
    }
}
