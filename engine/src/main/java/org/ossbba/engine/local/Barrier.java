package org.ossbba.engine.local;

import org.ossbba.engine.limits.Budget;

/**
 * The barrier function of the problem's exact penalty form.
 *
 * <p>Each side is elastic: g(x) + shortfall - surplus = 0 with both positive. A shortfall costs the penalty, and so does
 * the surplus of an equality. Every x within its bounds is then an interior point, dependent rows do no harm, and no
 * restoration phase is needed. For a given x the best shortfall and surplus have a closed form, so this is a smooth
 * function of x alone.
 */
final class Barrier {
    /** A slope, relative to the weight, that keeps the logarithms from pushing anything to infinity. */
    private static final double DAMPING = 0.1;

    /** The factor of the logarithms. */
    double weight;

    double penalty;
    /** The best shortfall and surplus at the point that was last evaluated. */
    final double[] shortfall;

    final double[] surplus;

    private final ScaledModel model;
    private final Budget budget;

    Barrier(ScaledModel model, double weight, double penalty, Budget budget) {
        this.model = model;
        this.weight = weight;
        this.penalty = penalty;
        this.budget = budget;
        shortfall = new double[model.sides];
        surplus = new double[model.sides];
    }

    double surplusCost(int side) {
        return model.equality[side] ? penalty : DAMPING * weight;
    }

    double damping(int j) {
        int sign = (Double.isFinite(model.lower[j]) ? 1 : 0) - (Double.isFinite(model.upper[j]) ? 1 : 0);
        return sign * DAMPING * weight;
    }

    /** Takes a point and the functions' values there. */
    double valueAt(double[] x, double[] values) {
        int n = model.n;
        double sum = values[model.sides];
        double logarithms = 0;
        // Multiplying first spares most of the logarithms.
        double product = 1;
        for (int k = 0; k < n + model.sides; k++) {
            if (k < n) {
                double below = x[k] - model.lower[k];
                double above = model.upper[k] - x[k];
                if (!(below > 0 && above > 0)) {
                    return Double.POSITIVE_INFINITY;
                }
                product *= (below < 1e50 ? below : 1) * (above < 1e50 ? above : 1);
                sum += damping(k) * x[k];
            } else {
                sum += relax(k - n, values[k - n]);
                product *= shortfall[k - n] * surplus[k - n];
            }
            if (product < 1e-100 || product > 1e100) {
                logarithms += StrictMath.log(product);
                product = 1;
            }
        }
        budget.work += 10L * n + 30L * model.sides;
        return sum - weight * (logarithms + StrictMath.log(product));
    }

    /** Sets a side's shortfall and surplus, and returns their cost. */
    private double relax(int i, double value) {
        double cost = surplusCost(i);
        double centre = weight / (penalty + cost);
        double half = 0.5 * Math.abs(value);
        double smaller = centre + centre * centre / (half + Math.sqrt(half * half + centre * centre));
        shortfall[i] = value < 0 ? smaller - value : smaller;
        surplus[i] = value < 0 ? smaller : smaller + value;
        return penalty * shortfall[i] + cost * surplus[i];
    }
}
