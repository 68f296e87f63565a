package org.ossbba.outcome.branching;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.relaxation.LiftedRelaxation;
import org.ossbba.outcome.space.OutcomeSpace;

/** Splits the outcome whose square the lifted relaxation overstates most, at its mean. */
public final class VarianceBranching extends BranchingRule<Branch> {
    /** The least share of the interval that either part gets. */
    private static final double LEAST_SHARE = 0.05;

    /** Variances below this share of the gap are noise: the solve is too rough, and only the secants can close the box. */
    private static final double EXPLAINED = 0.1;

    private final double[] weights;
    private final LiftedRelaxation lifted;
    private final Domain domain;

    public VarianceBranching(OutcomeSpace space, LiftedRelaxation lifted, Domain domain, Run run) {
        super("variance", Schedule.Fixed.ALWAYS, run);
        weights = space.weights;
        this.lifted = lifted;
        this.domain = domain;
    }

    @Override
    protected @Nullable Branch propose(Node node) {
        int axis = -1;
        double worst = 0;
        double total = 0;
        for (int k = 0; k < domain.size() && lifted.isAtBox(); k++) {
            double width = domain.upper(k) - domain.lower(k);
            // The relaxation knows nothing of what the secants have cut off the interval.
            double variance = Math.min(lifted.solver().variance(lifted.space.forms[k]), width * width / 4);
            total += weights[k] * variance;
            if (weights[k] * variance > worst && SecantBranching.canSplit(domain, k)) {
                worst = weights[k] * variance;
                axis = k;
            }
        }
        if (axis < 0 || total < EXPLAINED * (node.cutoff() - node.bound())) {
            return null;
        }
        double mean = lifted.space.forms[axis].dot(lifted.sample(0));
        double room = LEAST_SHARE * (domain.upper(axis) - domain.lower(axis));
        double cut = mean > domain.lower(axis) + room ? mean : domain.lower(axis) + room;
        return new Branch(axis, Math.min(domain.upper(axis) - room, cut));
    }
}
