package org.ossbba.engine.presolve;

import java.util.List;

/** One way to make a problem smaller or tighter without changing its optimal value. It keeps no state. */
interface Reduction {
    /** All of them, in the order in which they run. */
    List<Reduction> ALL = List.of(
            new HugeBounds(),
            new UnlockedVariables(),
            new ObjectiveRows(),
            new WholeRows(),
            new CrossedBounds(),
            new SingletonRows(),
            new ImpliedBounds(),
            new FixedVariables());

    /** When a reduction runs. */
    enum Timing {
        /** In every pass, even where presolve is to change nothing or has no time. It has no off switch. */
        ALWAYS,
        /** In every pass, so it must keep each variable in its place. */
        EACH_PASS,
        /** Once, after the last pass. */
        LAST
    }

    /** Its name in the statistics and in the option {@code disable}. */
    String name();

    default Timing timing() {
        return Timing.EACH_PASS;
    }

    void apply(Draft draft);
}
