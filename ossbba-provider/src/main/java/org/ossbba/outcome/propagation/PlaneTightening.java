package org.ossbba.outcome.propagation;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.relaxation.Estimate;
import org.ossbba.outcome.space.OutcomeSpace;

/** Reduced-cost tightening: cuts off the ends of the axes along which the bounding plane is above the cutoff. */
public final class PlaneTightening extends Propagator {
    private final OutcomeSpace space;
    private final Estimate estimate;

    public PlaneTightening(OutcomeSpace space, Estimate estimate, Domain domain, Run run) {
        super("reduced-costs", Schedule.Fixed.ALWAYS, domain, run);
        this.space = space;
        this.estimate = estimate;
    }

    @Override
    protected boolean tighten(Node node, int changed) {
        double slack = node.cutoff() - estimate.least;
        boolean left = true;
        for (int k = 0; k < domain.size() && Double.isFinite(slack); k++) {
            if (estimate.plane.shrink(k, domain, slack)) {
                left &= space.roundInwards(k, domain);
            }
        }
        return left;
    }
}
