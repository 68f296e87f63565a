package org.ossbba.spi;

import java.util.List;

/**
 * A global solver, found through {@link java.util.ServiceLoader}. Declare it both in {@code module-info.java} and in
 * {@code META-INF/services}.
 *
 * <p>A provider is cheap to make and to question, keeps no state between calls, may be called from many threads at
 * once, and prints nothing.
 */
public interface GlobalSolverProvider {
    /** Returns the short lower-case name by which {@link Options#PROVIDER} selects it. */
    String name();

    /** Returns its version. */
    String version();

    /** Returns its own options, beyond {@link Options#common()}. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Returns the lower-case names of the techniques that {@link Options#DISABLE} can switch off. */
    default List<String> techniques() {
        return List.of();
    }

    /**
     * Returns whether the options ask for something that only this provider does, so that it should run whatever the
     * ratings. Unless this is overridden, setting any of {@linkplain #options() its own options} does. An option that only
     * tunes the provider should not.
     */
    default boolean isAskedFor(Options options) {
        for (Option<?> own : options()) {
            for (String key : options.settings().keySet()) {
                if (own.answersTo(key)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Says, in much less time than a solve, whether it takes the model and how well that suits it. */
    Assessment assess(Model model, Options options);

    /**
     * The same before a solve, which is what {@link GlobalSolver} calls. Through the monitor it can heed the time limit,
     * and {@linkplain Monitor#remember leave its work} for the solve.
     */
    default Assessment assess(Model model, Options options, Monitor monitor) {
        return assess(model, options);
    }

    /**
     * Solves the model. It calls {@link Monitor#started()} first, and then {@link Monitor#limitReached} often enough to
     * stop within a second. An exception from the listener ends the solve and reaches the caller.
     *
     * @throws UnsupportedModelException if it declines the model
     */
    Result solve(Model model, Options options, Monitor monitor);
}
