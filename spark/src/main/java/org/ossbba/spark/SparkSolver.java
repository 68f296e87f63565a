package org.ossbba.spark;

import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.ossbba.engine.driver.TreeProvider;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;

/**
 * Makes solvers that search subtrees on a Spark cluster. They are used like any other {@link GlobalSolver}, with the same
 * options and results. The executors need ossbba's jars, in the same version. The context stays the caller's to stop.
 */
public final class SparkSolver {
    /** The Spark property that sets the tasks of a round. Without it, there is one for each core of the cluster. */
    public static final String TASKS = "spark.ossbba.tasks";

    /** The Spark property that sets the most seconds for which a task searches; 5 unless set. */
    public static final String TASK_SECONDS = "spark.ossbba.taskSeconds";

    private SparkSolver() {}

    /** Returns a solver with the providers that {@link GlobalSolver#load()} finds. */
    public static GlobalSolver on(JavaSparkContext context) {
        return on(context, GlobalSolver.load());
    }

    /** The same for a context from Scala or from a {@code SparkSession}. */
    public static GlobalSolver on(SparkContext context) {
        return on(JavaSparkContext.fromSparkContext(context));
    }

    /**
     * Returns a solver with the providers of another. Only the bundled ones use the cluster.
     *
     * @throws IllegalArgumentException if {@link #TASKS} or {@link #TASK_SECONDS} is wrong
     */
    public static GlobalSolver on(JavaSparkContext context, GlobalSolver local) {
        RoundSize size = RoundSize.of(context.getConf());
        return GlobalSolver.of(local.providers().stream()
                .map(provider ->
                        provider instanceof TreeProvider trees ? new SpreadProvider(trees, context, size) : provider)
                .toArray(GlobalSolverProvider[]::new));
    }
}
