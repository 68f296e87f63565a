package org.ossbba.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.ossbba.cli.Main;

/** The ossbba command for {@code spark-submit}. It starts Spark only once the options and the model have been read. */
public final class SparkCommand {
    private SparkCommand() {}

    /** Takes the command's arguments, and ends the process with its exit code. */
    public static void main(String[] args) {
        Main.run(args, local -> SparkSolver.on(context(), local));
    }

    private static JavaSparkContext context() {
        // At its usual level, Spark's lines for each task would bury the solver's.
        return new JavaSparkContext(
                new SparkConf().setIfMissing("spark.app.name", "ossbba").setIfMissing("spark.log.level", "WARN"));
    }
}
