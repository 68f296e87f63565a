package org.ossbba.spatial.propagation;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Schedule;

/** Feasibility-based bound tightening (FBBT): interval arithmetic on the rows, and on the objective below the cutoff. */
public final class IntervalPropagator extends Propagator {
    private final IntervalPropagation intervals;
    private final boolean byCutoff;

    /** @param byCutoff false keeps every feasible point */
    public IntervalPropagator(Problem problem, Domain domain, boolean byCutoff, Run run) {
        super("fbbt", Schedule.Fixed.ALWAYS, domain, run);
        this.byCutoff = byCutoff;
        intervals = new IntervalPropagation(problem, domain, run.feasibilityTolerance() / 2, true);
    }

    @Override
    protected boolean tighten(Node node, int changed) {
        double cutoff = byCutoff ? node.cutoff() : Double.POSITIVE_INFINITY;
        return changed == ANY ? intervals.tighten(cutoff) : intervals.tightenFrom(changed, cutoff);
    }

    @Override
    public long work() {
        return 2 * intervals.work();
    }
}
