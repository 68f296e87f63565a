package org.ossbba.spark;

import org.apache.spark.SparkConf;
import org.ossbba.spi.Option;

/**
 * The checked Spark properties.
 *
 * @param tasks 0 for one on each core
 */
record RoundSize(int tasks, double seconds) {
    private static final Option<Long> TASKS = Option.whole(SparkSolver.TASKS, 0, 0, 100_000, "The tasks of a round.");
    private static final Option<Double> SECONDS =
            Option.real(SparkSolver.TASK_SECONDS, 5, 0.001, 3600, "The most seconds of a task.");

    static RoundSize of(SparkConf properties) {
        return new RoundSize(get(TASKS, properties).intValue(), get(SECONDS, properties));
    }

    private static <T> T get(Option<T> option, SparkConf properties) {
        return option.parse(properties.get(option.name(), option.defaultValue().toString()));
    }
}
