package org.ossbba.outcome.branching;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.relaxation.Estimate;
import org.ossbba.outcome.space.OutcomeSpace;

/** Splits the axis whose secant errs most, mainly at the relaxation's point. */
public final class SecantBranching extends BranchingRule<Branch> {
    /** How far a cut moves from the middle towards the relaxation's point. */
    private static final double TOWARDS_POINT = 0.3;
    /** The weight of a secant's error at that point, against its greatest error, in the choice of axis. */
    private static final double BY_ERROR = 0.9;
    /** An interval narrower than this share of its ends cannot be split in floating point. */
    private static final double NARROWEST = 1e-13;

    /** Secants whose greatest error is this share of the allowed gap cannot be what keeps a box open. */
    private static final double NEGLIGIBLE = 1e-4;

    private final boolean convexRows;
    private final Estimate estimate;
    private final Domain domain;

    public SecantBranching(OutcomeSpace space, Estimate estimate, Domain domain, Run run) {
        super("secant-error", Schedule.Fixed.ALWAYS, run);
        convexRows = space.convexRows;
        this.estimate = estimate;
        this.domain = domain;
    }

    @Override
    protected @Nullable Branch propose(Node node) {
        Incumbent incumbent = node.points().incumbent();
        boolean onlyObjectiveErrs = convexRows && incumbent.exists();
        double negligible = onlyObjectiveErrs ? NEGLIGIBLE * (incumbent.value() - incumbent.cutoff()) : 0;
        int axis = -1;
        double worst = 0;
        for (int k = 0; k < domain.size(); k++) {
            double width = domain.upper(k) - domain.lower(k);
            double greatest = estimate.weights[k] * width * width / 4;
            if (greatest > negligible && canSplit(domain, k)) {
                double score = BY_ERROR * estimate.error(k) + (1 - BY_ERROR) * greatest;
                if (score > worst) {
                    worst = score;
                    axis = k;
                }
            }
        }
        return axis < 0 ? null : new Branch(axis, estimate.between(axis, TOWARDS_POINT));
    }

    static boolean canSplit(Domain domain, int axis) {
        return domain.upper(axis) - domain.lower(axis) > NARROWEST * Math.abs(domain.lower(axis));
    }
}
