package org.ossbba.outcome.propagation;

import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;

/** Finite bounds for the variables that lack them, from linear programs over the convex rows. */
public final class MissingBounds {
    /** Up to this many get a program for each missing side. Beyond, the one-sided ones share one on their sum. */
    private static final int MOST_SEPARATE = 30;

    private static final int MOST_FREE = 200;

    private final Problem problem;
    private final Relaxation relaxation;
    private final double[] lower;
    private final double[] upper;
    private double leak;
    private double radius = 1;

    private MissingBounds(Problem problem, Relaxation relaxation) {
        this.problem = problem;
        this.relaxation = relaxation;
        lower = problem.lower().clone();
        upper = problem.upper().clone();
    }

    /** Returns the problem with all bounds finite, or nothing if its convex rows leave it unbounded. */
    public static Optional<Problem> derive(ConvexProgram hull, Run run, Solvers solvers) {
        MissingBounds bounds = new MissingBounds(hull.problem(), new Relaxation(hull, run, solvers));
        boolean found = bounds.findAll();
        run.countSolves(bounds.relaxation.solves(), bounds.relaxation.iterations());
        return found ? Optional.of(bounds.widened()) : Optional.empty();
    }

    private boolean findAll() {
        int[] unbounded = problem.unboundedVariables();
        double[] signs = new double[problem.size()];
        int free = 0;
        for (int j : unbounded) {
            signs[j] = Double.isFinite(lower[j]) ? 1 : Double.isFinite(upper[j]) ? -1 : 0;
            free += signs[j] == 0 ? 1 : 0;
        }
        if (free > MOST_FREE || (unbounded.length > MOST_SEPARATE && free < unbounded.length && !boundSum(signs))) {
            return false;
        }
        for (int j : unbounded) {
            double[] unit = new double[problem.size()];
            if (Double.isInfinite(upper[j])) {
                unit[j] = 1;
                upper[j] = greatest(unit);
            }
            if (Double.isInfinite(lower[j]) && Double.isFinite(upper[j])) {
                unit[j] = -1;
                lower[j] = -greatest(unit);
            }
            if (!Double.isFinite(upper[j] - lower[j])) {
                return false;
            }
        }
        return leak < 1e-3;
    }

    private boolean boundSum(double[] signs) {
        double room = greatest(signs);
        double magnitude = Math.abs(room);
        for (int j = 0; j < signs.length; j++) {
            double term = signs[j] > 0 ? lower[j] : signs[j] < 0 ? -upper[j] : 0;
            room -= term;
            magnitude += Math.abs(term);
        }
        room += 1e-12 * magnitude;
        for (int j = 0; j < signs.length; j++) {
            upper[j] = signs[j] > 0 ? lower[j] + room : upper[j];
            lower[j] = signs[j] < 0 ? upper[j] - room : lower[j];
        }
        return Double.isFinite(room);
    }

    /** An upper bound on a form, but for the leak; not finite if there is none or no point is feasible. */
    private double greatest(double[] form) {
        double[] costs = form.clone();
        Kernels.scale(costs, -1, costs.length);
        double bound = -relaxation.boundWithCosts(problem.lower(), problem.upper(), costs, 0);
        if (Double.isFinite(bound)) {
            leak = Math.max(leak, relaxation.plane().leak());
            radius = Math.max(radius, Kernels.largest(relaxation.plane().centre(), costs.length));
        }
        return bound;
    }

    /**
     * Each bound may be off by the leak times the largest variable, t. So t is at most the largest bound plus leak * t,
     * which bounds t, and with it the error.
     */
    private Problem widened() {
        for (int j : problem.unboundedVariables()) {
            radius = Math.max(radius, Math.max(Math.abs(lower[j]), Math.abs(upper[j])));
        }
        for (int j : problem.unboundedVariables()) {
            // The extra room keeps the new bounds from making vertices degenerate.
            double margin = 4 * leak * radius + 1e-7 * Math.abs(upper[j] - lower[j]);
            lower[j] = Math.max(problem.lower()[j], lower[j] - margin);
            upper[j] = Math.max(lower[j], Math.min(problem.upper()[j], upper[j] + margin));
            lower[j] = problem.integer()[j] ? Math.floor(lower[j]) : lower[j];
            upper[j] = problem.integer()[j] ? Math.ceil(upper[j]) : upper[j];
        }
        return problem.withBounds(lower, upper);
    }
}
