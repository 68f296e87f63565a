package org.ossbba.outcome.decomposition;

import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/**
 * A function that equals the problem's objective at every feasible point, and its split.
 *
 * @param problem gives the widths by which the variables are measured
 * @param neglected the most by which rounding can lift a bound
 */
public record SplitObjective(Problem problem, Quadratic function, Split split, double neglected) {
    private static final double NARROWEST = 1e-3;

    /** The paper's split, by the eigenvectors. */
    public static SplitObjective byEigenvectors(KnownSplits splits) {
        Problem problem = splits.problem();
        Split split = splits.of(problem.objective(), 1);
        return new SplitObjective(problem, problem.objective(), split, split.neglected());
    }

    /** Where no presolve removed a fixed variable, its square would be so heavy that its rounding kept the gap open. */
    public static Problem withoutFixedVariables(Problem problem) {
        double[] upper = problem.upper().clone();
        for (int j = 0; j < upper.length; j++) {
            upper[j] = Math.max(upper[j], problem.lower()[j] + NARROWEST * Math.abs(upper[j]));
            upper[j] = upper[j] > problem.lower()[j] ? upper[j] : NARROWEST;
        }
        return problem.withBounds(problem.lower(), upper);
    }
}
