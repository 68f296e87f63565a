package org.ossbba.spatial.formulation;

import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;

/**
 * An objective of integers takes only multiples of a step, so nothing lies between the incumbent and one step below it.
 *
 * @param step 0 if the values have no such spacing
 */
public record ObjectiveStep(double step) {
    /** Coefficients may have three decimals. */
    private static final int THOUSANDTHS = 1000;

    public static ObjectiveStep of(Problem problem) {
        return new ObjectiveStep(
                Functions.divisor(problem.objective(), problem.integer(), THOUSANDTHS) / (double) THOUSANDTHS);
    }

    /** No point with an objective of at least this is below the incumbent's cutoff. */
    public double cutoff(Incumbent incumbent) {
        boolean spaced = step > 1e-7 * Math.abs(incumbent.value());
        return spaced ? Math.min(incumbent.cutoff(), incumbent.value() - 0.99 * step) : incumbent.cutoff();
    }

    /** What a bound proves, given that the objective has no values between the two cutoffs. */
    public double proved(double bound, Incumbent incumbent) {
        double cutoff = cutoff(incumbent);
        return cutoff < incumbent.cutoff() && bound >= cutoff ? Math.max(bound, incumbent.value()) : bound;
    }
}
