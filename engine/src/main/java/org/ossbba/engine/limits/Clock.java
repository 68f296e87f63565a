package org.ossbba.engine.limits;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;

/** Lets long computations notice the time limit and cancellation, and use the idle threads. Any thread may ask. */
public final class Clock implements BooleanSupplier {
    private final Monitor monitor;
    private final Options options;
    private final Parallel parallel;

    public Clock(Monitor monitor, Options options) {
        this.monitor = monitor;
        this.options = options;
        parallel = new Parallel(options);
    }

    /** A clock that never stops anything, with one thread. */
    public static Clock unlimited() {
        return new Clock(Monitor.silent(), Options.defaults().with(Options.THREADS, 1));
    }

    /** Throws {@link Stopped} once the solve should stop. Call it at least every few milliseconds. */
    public void check() {
        Optional<Limit> limit = monitor.limitReached(options);
        if (limit.isPresent()) {
            throw new Stopped(limit.get());
        }
    }

    /** Whether the solve should stop. */
    @Override
    public boolean getAsBoolean() {
        return monitor.limitReached(options).isPresent();
    }

    public double seconds() {
        return monitor.elapsedSeconds();
    }

    public Parallel parallel() {
        return parallel;
    }
}
