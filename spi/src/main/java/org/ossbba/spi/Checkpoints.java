package org.ossbba.spi;

/**
 * The options by which a search saves itself, and goes on when it is run again. A provider that obeys them {@linkplain
 * GlobalSolverProvider#options() declares} them, as both bundled ones do.
 */
public final class Checkpoints {
    /** The file. If it exists, the search goes on from it. Limits on time and nodes count for each run by itself. */
    public static final Option<String> FILE =
            Option.text("checkpoint", "", "Save the search to this file, and go on from it if it exists.");

    /** Seconds between saves. The search is also saved at any limit and at its end. */
    public static final Option<Double> INTERVAL = Option.real(
                    "savetime", 60, 0, Double.POSITIVE_INFINITY, "Seconds between saves of the checkpoint.")
            .withAliases("checkpointinterval");

    private Checkpoints() {}
}
