package org.ossbba.outcome.simplices;

import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;

/** A bound on a simplex that is tried before the paper's linear program. */
abstract class SimplexRelaxation extends Technique {
    SimplexRelaxation(String name, Run run) {
        super(name, Role.RELAXATION, Schedule.Fixed.ALWAYS, run);
    }

    /** Negative infinity if it has no bound. It may stop at the cutoff. */
    abstract double solve(Vertex[] vertices, double cutoff);

    /** Calls {@link #solve} unless it is switched off, and counts it. */
    final double bound(Vertex[] vertices, double cutoff) {
        if (!isEnabled()) {
            return Double.NEGATIVE_INFINITY;
        }
        long start = tally.start();
        double bound = solve(vertices, cutoff);
        tally.stop(start, bound >= cutoff);
        return bound;
    }
}
