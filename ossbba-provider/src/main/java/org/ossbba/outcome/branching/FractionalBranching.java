package org.ossbba.outcome.branching;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.relaxation.Estimate;

/** Splits the integer axis that is furthest from a whole value. */
public final class FractionalBranching extends BranchingRule<Branch> {
    private final Estimate estimate;
    private final double tolerance;

    /** @param tolerance a value this close to a whole one is left alone */
    public FractionalBranching(Estimate estimate, double tolerance, Run run) {
        super("fractional", Schedule.Fixed.ALWAYS, run);
        this.estimate = estimate;
        this.tolerance = tolerance;
    }

    @Override
    protected @Nullable Branch propose(Node node) {
        int axis = estimate.hasPoint ? estimate.fractionalAxis(tolerance) : -1;
        return axis < 0 ? null : new Branch(axis, estimate.point[axis]);
    }
}
