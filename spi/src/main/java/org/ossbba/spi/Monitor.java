package org.ossbba.spi;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What connects a running solve to the outside: its listeners, its cancellation and its clock. Safe to share. */
public final class Monitor {
    private final Listeners listeners;
    private final Cancellation cancellation;
    private final long startNanos;
    private final @Nullable Thread caller;
    /** Null outside a solve by {@link GlobalSolver}. */
    private final @Nullable Map<Class<?>, Object> remembered;

    private Monitor(
            Listeners listeners,
            Cancellation cancellation,
            long startNanos,
            @Nullable Thread caller,
            @Nullable Map<Class<?>, Object> remembered) {
        this.remembered = remembered;
        this.listeners = listeners;
        this.cancellation = cancellation;
        this.startNanos = startNanos;
        this.caller = caller;
    }

    /** Returns a monitor with no listeners, whose clock starts with the solve. */
    public static Monitor silent() {
        return new Monitor(Listeners.NONE, new Cancellation(), 0, null, null);
    }

    /** Returns this monitor with one more listener. */
    public Monitor withListener(ProgressListener listener) {
        return new Monitor(listeners.and(listener), cancellation, startNanos, caller, remembered);
    }

    /** Returns this monitor with the same clock and cancellation and no listeners, for solves within a solve. */
    public Monitor withoutListeners() {
        return new Monitor(Listeners.NONE, cancellation, startNanos, caller, remembered);
    }

    /** Returns this monitor, watching the given switch in place of any other. */
    public Monitor withCancellation(Cancellation watched) {
        return new Monitor(listeners, Objects.requireNonNull(watched, "cancellation"), startNanos, caller, remembered);
    }

    /** Returns this monitor with its clock running, from now unless it already runs. */
    public Monitor started() {
        return caller == null ? startedAt(System.nanoTime()) : this;
    }

    /**
     * Returns this monitor with its clock running since a reading of {@link System#nanoTime()}, so that earlier work
     * counts against the time limit. From here on, interrupting the calling thread cancels the solve.
     */
    public Monitor startedAt(long nanoTime) {
        return new Monitor(listeners, cancellation, nanoTime, Thread.currentThread(), remembered);
    }

    /** Returns the time on the clock, which is 0 until it is started. */
    public double elapsedSeconds() {
        return caller == null ? 0 : (System.nanoTime() - startNanos) * 1e-9;
    }

    /** Returns {@link Limit#INTERRUPTED} or {@link Limit#TIME} once the solve should stop. Any thread may ask. */
    public Optional<Limit> limitReached(Options options) {
        if (cancellation.isCancelled() || (caller != null && caller.isInterrupted())) {
            return Optional.of(Limit.INTERRUPTED);
        }
        return elapsedSeconds() >= options.timeLimit() ? Optional.of(Limit.TIME) : Optional.empty();
    }

    /** This monitor with nothing remembered yet. */
    Monitor forOneSolve() {
        return new Monitor(listeners, cancellation, startNanos, caller, new ConcurrentHashMap<>());
    }

    /**
     * Keeps a value until the end of one solve by {@link GlobalSolver}, unless one of its type is kept already. That lets
     * providers, which have no state, share work between rating a model and solving it. Elsewhere it does nothing.
     */
    public <T> void remember(Class<T> type, T value) {
        if (remembered != null) {
            remembered.putIfAbsent(type, value);
        }
    }

    /** Returns what was {@linkplain #remember remembered}. */
    public <T> Optional<T> recall(Class<T> type) {
        return remembered == null ? Optional.empty() : Optional.ofNullable(type.cast(remembered.get(type)));
    }

    /** Returns the listener through which a provider reaches all of them. */
    public ProgressListener listener() {
        return listeners;
    }
}
