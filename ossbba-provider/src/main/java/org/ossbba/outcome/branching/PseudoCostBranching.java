package org.ossbba.outcome.branching;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.PseudoCosts;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.relaxation.Estimate;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.BoxFollower;

/**
 * For a separable concave objective over a polytope. Splits the variable that promises most in both parts, judged by what
 * the same error of its secant has gained before.
 *
 * <p>On network models this saves 15% of the simplex iterations. Trying the candidates out halved the nodes, but took four
 * times the iterations.
 */
public final class PseudoCostBranching extends BranchingRule<Branch> implements BoxFollower {
    /** How far a cut moves from the middle towards the relaxation's point. Cuts at the point itself tripled the nodes. */
    private static final double TOWARDS_POINT = 0.4;

    /** Is added to each rate, since a split that gains nothing at once still narrows both secants. */
    private static final double LEAST_RATE = 0.3;

    /** An error below this share of the box's gap is not what keeps it open. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Estimate estimate;
    private final Domain domain;
    private final PseudoCosts costs;

    /** One side of a split along an axis, whose secant erred by that much. */
    private record Origin(int axis, boolean upperPart, double error, double bound) implements Box.Note {}

    public PseudoCostBranching(Estimate estimate, Domain domain, Run run) {
        super("pseudo-costs", Schedule.Fixed.ALWAYS, run);
        this.estimate = estimate;
        this.domain = domain;
        costs = new PseudoCosts(domain.size());
    }

    @Override
    public Box.Note noteFor(Box part, int axis, Node node) {
        return new Origin(axis, part.lower[axis] > domain.lower(axis), estimate.error(axis), node.bound());
    }

    @Override
    public void bounded(Box box, Node node) {
        Origin origin = box.note(Origin.class);
        if (origin != null) {
            double gain = Math.min(node.bound(), node.cutoff()) - origin.bound();
            costs.record(origin.axis(), origin.upperPart(), gain, origin.error());
        }
    }

    @Override
    protected @Nullable Branch propose(Node node) {
        int axis = -1;
        double best = 0;
        double negligible = NEGLIGIBLE * (node.cutoff() - node.bound());
        for (int k = 0; k < domain.size() && estimate.hasPoint; k++) {
            double error = estimate.error(k);
            if (error > negligible && SecantBranching.canSplit(domain, k)) {
                double width = domain.upper(k) - domain.lower(k);
                double rate = Math.sqrt((LEAST_RATE + costs.rate(k, false)) * (LEAST_RATE + costs.rate(k, true)));
                // The greatest error counts too, since the point will move on to it.
                double score = rate * error * estimate.weights[k] * width * width;
                if (score > best) {
                    best = score;
                    axis = k;
                }
            }
        }
        return axis < 0 ? null : new Branch(axis, estimate.between(axis, TOWARDS_POINT));
    }
}
