package org.ossbba.engine.algebra;

import java.util.Iterator;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Brings the vector loops into use, if they are installed. Until they are compiled they are hundreds of times slower than
 * the scalar ones, so this runs them on a thread of its own until they are faster.
 */
public final class VectorWarmUp implements Runnable {
    private static final String MODULE = "jdk.incubator.vector";

    /** Compiling them takes a core for most of a second, which a shorter search would not win back. */
    private static final long LEAST_WORK = 2_000_000_000L;

    private static final long PATIENCE_NANOSECONDS = 5_000_000_000L;

    /** Short, so that the calls are counted up quickly while they are slow, and with a remainder after the last vector. */
    private static final int SHORT = 23;

    private static final int LONG = 128;

    /** Compiled loops are within this factor of the scalar ones, and no others are. */
    private static final int COMPILED = 3;

    private static final int LOOPS = 6;
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private final double[][] rows = new double[12][LONG];
    private final double[][] result = new double[4][LONG];

    private VectorWarmUp() {}

    /** Hears how much work a search has done, and returns at once. It starts at most once in a process. */
    public static void noteWork(long work) {
        if (work >= LEAST_WORK && !STARTED.get() && !STARTED.getAndSet(true)) {
            Thread thread = new Thread(new VectorWarmUp(), "vector-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            Iterator<Loops> installed = ServiceLoader.load(Loops.class, Loops.class.getClassLoader())
                    .iterator();
            if (hasModule() && installed.hasNext()) {
                Loops vector = installed.next();
                if (becomesFast(vector)) {
                    Kernels.use(vector);
                }
            }
        } catch (ReflectiveOperationException | InterruptedException | RuntimeException | Error unusable) {
            // The scalar loops give the same results.
        }
    }

    /** The command's jar allows the module to be added late. In any other program that is refused. */
    private static boolean hasModule() throws ReflectiveOperationException {
        return ModuleLayer.boot().findModule(MODULE).isPresent()
                || Class.forName("jdk.internal.module.Modules")
                                .getMethod("loadModule", String.class)
                                .invoke(null, MODULE)
                        != null;
    }

    private boolean becomesFast(Loops vector) throws InterruptedException {
        Loops scalar = new Loops();
        long end = System.nanoTime() + PATIENCE_NANOSECONDS;
        int ready = 0;
        for (int round = 0; ready < LOOPS && System.nanoTime() < end; round++) {
            ready = 0;
            for (int loop = 0; loop < LOOPS; loop++) {
                if (time(vector, loop, LONG, 2) < COMPILED * time(scalar, loop, LONG, 2)) {
                    ready++;
                } else {
                    time(vector, loop, SHORT, 500);
                    time(vector, loop, 3, 5);
                }
            }
            // Once the calls are counted, only the compiler needs the processor.
            Thread.sleep(Math.max(0, Math.min(50, 2L * round - 30)));
        }
        return ready == LOOPS;
    }

    /** The least time of that many calls. */
    private long time(Loops loops, int loop, int length, int calls) {
        long least = Long.MAX_VALUE;
        for (int call = 0; call < calls; call++) {
            long start = System.nanoTime();
            switch (loop) {
                case 0 -> loops.add(result[0], 1, rows[0], 0, length);
                case 1 -> loops.add(result[0], 1, rows[0], 1, rows[1], 0, length);
                case 2 -> loops.addFour(result[0], rows[0], rows, 0, 1, 2, 3, 0, length);
                case 3 -> loops.multiplyFour(result, rows, rows, 0, 0, 4 + call % 2, 0, length - call % 2 * 3);
                case 4 -> result[0][0] = loops.dot(rows[0], rows[1], length);
                default -> loops.rotate(result[0], result[1], 1, 0, 0, length);
            }
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }
}
