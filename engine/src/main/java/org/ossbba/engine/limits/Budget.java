package org.ossbba.engine.limits;

import java.util.function.BooleanSupplier;

/** Counts a solver's work and iterations against their limits, and asks the caller at intervals of work whether to stop. */
public final class Budget {
    public static final BooleanSupplier NEVER = Clock.unlimited();

    private static final long POLL_INTERVAL = 100_000;

    /** Roughly the arithmetic operations so far. Solvers add to it. */
    public long work;

    public long iterations;
    private final long workLimit;
    private BooleanSupplier stop;
    private long lastIteration = Long.MAX_VALUE;
    private long nextPoll;
    private long reserve;
    private boolean stopped;

    public Budget(long workLimit, BooleanSupplier stop) {
        this.workLimit = workLimit;
        this.stop = stop;
    }

    /** Begins another solve, with that many more iterations. */
    public void begin(long iterationLimit, BooleanSupplier nextStop) {
        lastIteration = iterations + Math.min(iterationLimit, Long.MAX_VALUE - iterations);
        stop = nextStop;
        stopped = false;
        nextPoll = work;
    }

    /** Keeps back a share of the work, so that a run that is cut short can still be made feasible. */
    public void holdReserve(boolean hold) {
        reserve = hold ? workLimit / 8 : 0;
    }

    public boolean isInterrupted() {
        if (!stopped && work >= nextPoll) {
            nextPoll = work + POLL_INTERVAL;
            stopped = stop.getAsBoolean();
        }
        return stopped;
    }

    public boolean isSpent() {
        return iterations >= lastIteration || isInterrupted() || work >= workLimit - reserve;
    }

    /** Whether that much more work would pass the limit. */
    public boolean lacks(double more) {
        return work + more > workLimit;
    }
}
