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
import org.ossbba.spi.Cancellation;

/** The process around a {@link Command}: its streams, its signals and its exit code. */
public final class Main {
    private Main() {}

    /** Runs the command and ends the process. */
    public static void main(String[] args) {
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
            code = new Command(console, cancellation, startNanos).run(List.of(args));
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
        private static final long SECONDS_FOR_WRITING = 5;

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
                if (!finished.await((long) Search.PATIENCE_WITH_POINT + SECONDS_FOR_WRITING, TimeUnit.SECONDS)) {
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
