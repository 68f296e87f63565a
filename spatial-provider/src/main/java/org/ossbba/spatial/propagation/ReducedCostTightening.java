package org.ossbba.spatial.propagation;

import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Cuts off the ends of intervals where the reduced costs alone lift the bound to the cutoff. */
public final class ReducedCostTightening extends Propagator {
    private final Formulation formulation;
    private final LinearRelaxation relaxation;

    public ReducedCostTightening(LinearRelaxation relaxation) {
        super("reduced-costs", Schedule.Fixed.ALWAYS, relaxation.domain, relaxation.run);
        formulation = relaxation.formulation;
        this.relaxation = relaxation;
    }

    @Override
    protected boolean tighten(Node node, int changed) {
        // The slack is measured over the box of the last solve.
        if (!relaxation.isCurrent() || relaxation.lagsBehind()) {
            return true;
        }
        Plane plane = relaxation.plane();
        double value = Math.nextUp(node.cutoff() - formulation.constant);
        double slack = value - relaxation.least() + Plane.ROUNDING * (Math.abs(value) + Math.abs(relaxation.least()));
        for (int j = 0; j < domain.size() && slack > 0 && slack < Double.POSITIVE_INFINITY; j++) {
            double slope = Math.abs(plane.slope()[j]);
            if (slope * (domain.upper(j) - domain.lower(j)) > 1.02 * slack && slope * Cut.LARGEST_BOUND > slack) {
                plane.shrink(j, domain, slack);
            }
        }
        return true;
    }
}
