package org.ossbba.outcome.space;

import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.search.Region;

/** An interval on each axis of the outcome space. */
public final class Box implements Region {
    /** How many failures a level with no bound at all counts as. */
    public static final int NO_BOUND = 4;

    public final double[] lower;
    public final double[] upper;
    /** How many of its nearest ancestors in a row had no usable relaxation. */
    public final int failures;

    private final double bound;

    public Box(double[] lower, double[] upper, double bound, int failures) {
        this.lower = lower.clone();
        this.upper = upper.clone();
        this.bound = bound;
        this.failures = failures;
    }

    public static Box around(OutcomeSpace space) {
        double[] lower = new double[space.dimension()];
        double[] upper = new double[space.dimension()];
        for (int k = 0; k < lower.length; k++) {
            lower[k] = space.lower[space.axes[k]];
            upper[k] = space.upper[space.axes[k]];
        }
        return new Box(lower, upper, Double.NEGATIVE_INFINITY, 0);
    }

    /** The failures of this box's children, given how its relaxation went. */
    public int failuresAfter(Relaxation relaxation, double least) {
        if (!Double.isFinite(least)) {
            return failures + NO_BOUND;
        }
        return relaxation.converged() ? 0 : failures + 1;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public int bytes() {
        return 64 + 16 * lower.length;
    }
}
