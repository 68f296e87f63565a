package org.ossbba.engine.technique;

import org.ossbba.engine.run.Points;

/** What a technique may know of the node that its thread is at. */
public interface Node {
    /** Whether the node is worth the effort that a root gets. */
    boolean isThorough();

    /** How many splits lie above it; 0 where a search does not count them. */
    default int depth() {
        return 0;
    }

    /** The rounds of separation since its relaxation last changed otherwise. */
    int round();

    /** No feasible point in it has a smaller objective. */
    double bound();

    /** Nothing need be kept whose objective is at least this. */
    double cutoff();

    /** Where its points go. */
    Points points();

    /** Roughly the arithmetic operations of this thread so far. */
    long work();

    /** How much more work the present step should take at most. */
    long workLeft();
}
