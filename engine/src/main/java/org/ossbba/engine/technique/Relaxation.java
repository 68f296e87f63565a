package org.ossbba.engine.technique;

import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;

/** Bounds the objective over a node's domain. */
public abstract class Relaxation extends Technique {
    protected Relaxation(String name, Schedule schedule, Run run) {
        super(name, Role.RELAXATION, schedule, run);
    }

    /** A bound that holds despite rounding: positive infinity if the node is proved empty, and negative if there is none. */
    protected abstract double solve(Node node);

    /** Calls {@link #solve} unless it is switched off, and counts it. */
    public final double bound(Node node) {
        if (!isEnabled()) {
            return Double.NEGATIVE_INFINITY;
        }
        long start = tally.start();
        double bound = solve(node);
        tally.stop(start, bound >= node.cutoff());
        return bound;
    }
}
