package org.ossbba.engine.local;

import org.ossbba.engine.limits.Budget;

/**
 * Newton steps onto the rows from a point that nearly meets them. Each is the shortest in a norm in which a variable
 * near its bound, and an inequality near its side, are slow to move, so no active set has to be guessed.
 */
final class Projection {
    private static final int MOST_STEPS = 30;

    private Projection() {}

    /** Moves the point until no side is missed by more than the tolerance, in the caller's units, or it gives up.
     *
     * @return the worst miss that is left, in the scaled model
     */
    static double project(ScaledModel model, NewtonSystem system, double[] x, double tolerance, Budget budget) {
        Functions functions = model.functions;
        int n = model.n;
        int m = model.sides;
        double[] values = new double[m + 1];
        double[] gradients = new double[functions.entries];
        double[] noHessian = new double[m + 1];
        double[] diagonal = new double[n + m];
        double[] step = new double[n + m];
        double best = Double.POSITIVE_INFINITY;
        double[] closest = x.clone();
        int failures = 0;
        for (int round = 0; round < MOST_STEPS; round++) {
            functions.evaluate(x, false, values, budget);
            double worst = 0;
            boolean met = true;
            for (int i = 0; i < m; i++) {
                double violation = model.violation(i, values[i]);
                worst = Math.max(worst, violation);
                met &= violation * model.functionUnit[i] <= tolerance;
            }
            failures += worst < 0.8 * best ? 0 : 1;
            if (met || worst < best) {
                best = worst;
                System.arraycopy(x, 0, closest, 0, n);
            }
            if (met || failures > 4 || !Double.isFinite(worst)) {
                break;
            }
            for (int j = 0; j < n; j++) {
                double room = Math.min(x[j] - model.lower[j], model.upper[j] - x[j]);
                diagonal[j] = 1 + 10 * worst / (room + 1e-12 * worst);
                step[j] = 0;
            }
            for (int i = 0; i < m; i++) {
                boolean held = model.equality[i] || values[i] <= 0;
                diagonal[n + i] = held ? 1e-12 : Math.min(1e20, 0.1 * values[i] / worst);
                step[n + i] = held ? -values[i] : 0;
            }
            functions.differentiate(x, gradients, budget);
            system.assemble(functions, gradients, noHessian, diagonal, budget);
            if (!system.factorise(0, budget)) {
                break;
            }
            system.solve(step, budget);
            for (int j = 0; j < n; j++) {
                x[j] = Math.max(model.lower[j], Math.min(model.upper[j], x[j] + step[j]));
            }
        }
        // Where rows only touch, the last steps jump about.
        System.arraycopy(closest, 0, x, 0, n);
        return best;
    }
}
