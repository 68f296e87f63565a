package org.ossbba.engine.presolve;

/** One way to make a problem smaller or tighter without changing its optimal value. It keeps no state. */
interface Reduction {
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
