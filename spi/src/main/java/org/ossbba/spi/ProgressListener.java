package org.ossbba.spi;

/** Hears how a solve is going. Every call comes on the thread that called solve, and none changes the search. */
@FunctionalInterface
public interface ProgressListener {
    /** Receives the state of the search. */
    void onProgress(Progress progress);

    /** Receives the provider that {@link GlobalSolver} chose, before it starts. */
    default void onProvider(GlobalSolverProvider provider) {}

    /** Receives what the solver understood or chose, under a one-word topic such as "Presolve". */
    default void onNote(String topic, String text) {}

    /** Receives, once, something that the user should put right. */
    default void onWarning(String text) {}

    /** Returns how many of the first regions {@link #onRegion} should receive. */
    default int regionsWanted() {
        return 0;
    }

    /** Receives an explored region. */
    default void onRegion(RegionOutline region) {}
}
