package org.ossbba.outcome.simplices;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.outcome.space.OutcomeSpace;

/**
 * The paper's convex problem CP(λ), in its coordinates y = Cx, where every square has weight 1. An outcome whose range
 * is negligible is left out, and its secant moved into f₀.
 */
public final class SupportingProblem {
    /** The share of the absolute gap that all the moved secants together may lose. */
    private static final double NEGLIGIBLE = 0.01;

    /** The box that holds every outcome. */
    public final double[] lower;

    final double[] upper;
    private final OutcomeSpace space;
    private final Run run;
    private final ConvexRelaxation relaxation;
    private final int[] coordinates;
    private final double[] scale;
    private final double[] costs;
    private final double constant;

    public SupportingProblem(OutcomeSpace space, Run run, ConvexRelaxation relaxation) {
        this.space = space;
        this.run = run;
        this.relaxation = relaxation;
        costs = new double[space.lower.length];
        int[] kept = new int[space.dimension()];
        int r = 0;
        double sum = 0;
        for (int k = 0; k < kept.length; k++) {
            int i = space.axes[k];
            double weight = space.weights[k];
            double width = space.upper[i] - space.lower[i];
            if (weight * width * width / 4 > NEGLIGIBLE * run.options().allowedGap(0) / kept.length) {
                kept[r++] = k;
            } else {
                costs[i] = -weight * (space.lower[i] + space.upper[i]);
                double term = weight * space.lower[i] * space.upper[i];
                sum += term - 4 * Plane.ROUNDING * Math.abs(term);
            }
        }
        constant = sum;
        coordinates = new int[r];
        scale = new double[r];
        lower = new double[r];
        upper = new double[r];
        for (int k = 0; k < r; k++) {
            coordinates[k] = space.axes[kept[k]];
            scale[k] = Math.sqrt(space.weights[kept[k]]);
            lower[k] = scale[k] * space.lower[coordinates[k]];
            upper[k] = scale[k] * space.upper[coordinates[k]];
        }
    }

    /** Solves for μ(λ) and offers x_λ. It is infinite if the problem is infeasible. */
    public Vertex solve(double[] lambda, Points points) {
        for (int k = 0; k < lambda.length; k++) {
            costs[coordinates[k]] = -2 * lambda[k] * scale[k];
        }
        double squaredLength = Kernels.dot(lambda, lambda, lambda.length);
        double mu = constant + relaxation.boundWithCosts(space.lower, space.upper, costs, constant + squaredLength);
        if (relaxation.leaks()) {
            run.assumeFlat();
        }
        double value = relaxation.seemsFeasible() ? relaxation.value() : Double.POSITIVE_INFINITY;
        if (value < points.incumbent().value()) {
            points.offer(relaxation.point(), "vertex");
        }
        return new Vertex(lambda, mu, value);
    }
}
