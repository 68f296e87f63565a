package org.ossbba.engine.statistics;

/** One thread's counts for one technique, and whether the user left that switched on. */
public final class Tally {
    private static final int FORCED_SEARCHES = 2;

    final String name;
    final Role role;
    long calls;
    long nanoseconds;
    long gain;
    private final boolean enabled;
    private final boolean forced;

    Tally(String name, Role role, boolean enabled, boolean forced) {
        this.forced = forced;
        this.name = name;
        this.role = role;
        this.enabled = enabled;
    }

    public boolean isEnabled() {
        return enabled;
    }

    /** Whether it is to run now whatever its schedule says, so that tests reach it on models too small to earn it a turn. */
    public boolean isForced() {
        return forced && (role != Role.HEURISTIC || calls < FORCED_SEARCHES);
    }

    /** Counts a call, and returns what {@link #stop} needs. The times are only reported: no choice depends on them. */
    public long start() {
        calls++;
        return System.nanoTime();
    }

    public void stop(long start, long gained) {
        nanoseconds += System.nanoTime() - start;
        gain += gained;
    }

    public void stop(long start, boolean gained) {
        stop(start, gained ? 1 : 0);
    }
}
