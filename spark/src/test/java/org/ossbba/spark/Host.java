package org.ossbba.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.ProgressLog;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Variable;

/** A Java program with a context of its own, which kills an executor in the middle of a task of each solve, and then interrupts one. */
public final class Host {
    private Host() {}

    /** A market split: halve each of three weighted sums as nearly as can be. */
    static Model split(int size) {
        Random random = new Random(5);
        Model.Builder model = Model.builder();
        List<Variable> x =
                IntStream.range(0, size).mapToObj(j -> model.binary("x" + j)).toList();
        Quadratic.Builder misses = Quadratic.builder();
        for (int k = 0; k < 3; k++) {
            Linear.Builder miss = Linear.builder();
            x.forEach(each -> miss.add(random.nextInt(1000), each.minus(0.5)));
            misses.add(1, miss.build(), miss.build());
        }
        return model.minimise(misses.build()).build();
    }

    static Model modelFor(String provider) {
        return split(provider.equals("ossbba") ? 25 : 20);
    }

    private static final class Killer extends SparkListener {
        final AtomicInteger started = new AtomicInteger();
        final AtomicInteger repeated = new AtomicInteger();

        @Override
        public void onTaskStart(SparkListenerTaskStart task) {
            if (started.incrementAndGet() == 5) {
                String id = task.taskInfo().executorId();
                ProcessHandle.current()
                        .descendants()
                        .filter(child -> commandOf(child).contains("--executor-id\0" + id + "\0"))
                        .forEach(ProcessHandle::destroyForcibly);
            }
        }

        /** Java's own view of a command line ends after 4,096 bytes. */
        private static String commandOf(ProcessHandle process) {
            try {
                return Files.readString(Path.of("/proc", Long.toString(process.pid()), "cmdline"));
            } catch (IOException ended) {
                return "";
            }
        }

        @Override
        public void onTaskEnd(SparkListenerTaskEnd task) {
            repeated.addAndGet(
                    task.taskInfo().attemptNumber() > 0 && task.taskInfo().successful() ? 1 : 0);
        }
    }

    private static void interruptInMidRound(JavaSparkContext context) {
        Thread solving = Thread.currentThread();
        AtomicInteger started = new AtomicInteger();
        context.sc().addSparkListener(new SparkListener() {
            @Override
            public void onTaskStart(SparkListenerTaskStart task) {
                if (started.incrementAndGet() == 3) {
                    solving.interrupt();
                }
            }
        });
        Result result =
                SparkSolver.on(context).solve(split(40), Options.defaults().with(Options.PROVIDER, "ossbba"));
        System.out.println("limit " + result.limit().orElseThrow() + ", has a point: "
                + result.solution().isPresent() + ", still interrupted: " + Thread.interrupted());
    }

    public static void main(String[] providers) {
        try (JavaSparkContext context = new JavaSparkContext(new SparkConf().setAppName("host"))) {
            for (String provider : providers) {
                Killer killer = new Killer();
                context.sc().addSparkListener(killer);
                Options options =
                        Options.defaults().with(Options.PROVIDER, provider).with(Options.DISABLE, "semidefinite");
                StringBuilder log = new StringBuilder();
                Result result = SparkSolver.on(context)
                        .solve(modelFor(provider), options, Monitor.silent().withListener(new ProgressLog(log)));
                System.out.println(provider + " " + result.termination() + " " + result.objective()
                        + ", a task ran again: " + (killer.repeated.get() > 0) + "\n" + log);
            }
            interruptInMidRound(context);
        }
    }
}
