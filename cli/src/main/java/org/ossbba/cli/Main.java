package org.ossbba.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.GlobalSolver;

/** The process around a {@link Command}: its streams, its signals and its exit code. */
public final class Main {
    private Main() {}

    /** Runs the command and ends the process. */
    public static void main(String[] args) {
        run(args, null);
    }

    /** The same for a launcher that solves in its own way, with the providers that the command has found. */
    public static void run(String[] args, @Nullable UnaryOperator<GlobalSolver> adapter) {
        long startNanos = ProcessClock.startNanos();
        Cancellation cancellation = new Cancellation();
        SignalHook hook = new SignalHook(cancellation);
        Runtime.getRuntime().addShutdownHook(hook);
        Console console = new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv());
        // A plugin that prints must not spoil the JSON.
        System.setOut(System.err);
        ExitCode code = ExitCode.FAILURE;
        try {
            if (Boolean.getBoolean(TrainingRun.PROPERTY)) {
                TrainingRun.run();
            }
            code = new Command(console, cancellation, startNanos, adapter).run(List.of(args));
        } catch (IOException | RuntimeException | Error unexpected) {
            console.complain(Failures.describe("the command", unexpected));
        } finally {
            hook.finish(code);
        }
        System.exit(code.number());
    }

    private static PrintWriter writer(FileDescriptor stream) {
        String encoding = System.getProperty("native.encoding", "UTF-8");
        Charset charset = Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8;
        // A locale that was never set up claims ASCII, which would turn names into question marks.
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(
                new FileOutputStream(stream),
                charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset)));
    }

    /** Turns SIGINT and SIGTERM into a cancellation, and lets the answer be written before the process ends. */
    private static final class SignalHook extends Thread {
        private static final long SECONDS_FOR_WRITING = 15;

        private final Cancellation cancellation;
        private final CountDownLatch finished = new CountDownLatch(1);
        private volatile ExitCode code = ExitCode.FAILURE;

        SignalHook(Cancellation cancellation) {
            this.cancellation = cancellation;
        }

        @Override
        public void run() {
            cancellation.cancel();
            try {
                // A job sets its own limit on waiting, which is long if it has a checkpoint to save.
                boolean hasJob = true;
                while (hasJob && finished.getCount() > 0) {
                    hasJob = Job.isAwaited();
                    hasJob &= !finished.await(SECONDS_FOR_WRITING, TimeUnit.SECONDS);
                }
                if (finished.getCount() > 0) {
                    System.err.println("ossbba: interrupted while blocked on a file");
                }
            } catch (InterruptedException impatient) {
                interrupt();
            }
            // Left to itself the JVM would exit with 130 or 143, and a host would not read the .sol file.
            Runtime.getRuntime().halt(code.number());
        }

        void finish(ExitCode result) {
            code = result;
            try {
                // Halting on a normal exit would cut short the other hooks, such as a profiler's.
                Runtime.getRuntime().removeShutdownHook(this);
            } catch (IllegalStateException signalled) {
                finished.countDown();
            }
        }
    }
}
