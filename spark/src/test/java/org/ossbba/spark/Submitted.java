package org.ossbba.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;

/** A program that runs as spark-submit starts it, with two executor processes on loopback and no web UI. */
record Submitted(Process process, Path out, Path err) implements AutoCloseable {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path HOME = TARGET.resolve("spark-home");

    /** @param words what follows the switches on spark-submit's command line */
    static Submitted start(Path folder, Object... words) throws IOException {
        Files.writeString(HOME.resolve("RELEASE"), "");
        // Short searches then reach the cluster too. The quick compiler alone starts Spark sooner.
        String flags = "-Dossbba.forceTechniques=true -XX:TieredStopAtLevel=1";
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of((JavaModuleOptions.defaultModuleOptions() + " " + flags).split(" +", -1)));
        command.addAll(List.of(
                "-cp",
                HOME.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]"));
        for (String property : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.executor.extraJavaOptions=" + flags,
                "spark.local.dir=" + folder,
                SparkSolver.TASK_SECONDS + "=0.3")) {
            command.addAll(List.of("--conf", property));
        }
        Arrays.stream(words).map(Object::toString).forEach(command::add);
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return new Submitted(builder.start(), out, err);
    }

    static Path jar() {
        return TARGET.resolve("ossbba-spark-all.jar");
    }

    /** Returns the standard output of a program that must end well. */
    String finish() throws IOException, InterruptedException {
        assertTrue(process.waitFor(5, TimeUnit.MINUTES), "it did not end");
        assertEquals(0, process.exitValue(), Files.readString(err));
        return Files.readString(out);
    }

    /** Kills the driver first, so that it saves nothing more, and then its executors. */
    @Override
    public void close() {
        List<ProcessHandle> executors = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        executors.forEach(ProcessHandle::destroyForcibly);
    }
}
