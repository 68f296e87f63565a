package org.ossbba.engine.local;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Budget;

/**
 * Newton's method on the optimality conditions, with the sides and bounds that a nearly optimal point touches held tight.
 * An interior-point method stops at the square root of its tolerance where a multiplier vanishes; this does not.
 */
final class ActiveSetNewton {
    private static final int MOST_STEPS = 25;
    /** All figures are in the scaled model. A side or bound this close is held at first. */
    private static final double TIGHT = 1e-7;

    private static final double LONGEST_STEP = 0.05;
    private static final double CONVERGED = 1e-12;
    private static final double WRONG_SIGN = 1e-9;
    /** On the diagonal, this keeps a variable from moving, or a side from counting. */
    private static final double SWITCHED_OFF = 1e25;

    private final ScaledModel model;
    private final Functions functions;
    private final NewtonSystem system;
    private final Budget budget;
    private final int n;
    private final int m;
    private final double[] x;
    private final double[] values;
    private final double[] gradients;
    /** Of the sides, at most 0 for an inequality, and then 1 for the objective. */
    private final double[] multipliers;

    private final double[] step;
    /** The bounds of each variable, and then each side. */
    private final boolean[] held;

    ActiveSetNewton(ScaledModel model, NewtonSystem system, double[] x, Budget budget) {
        this.model = model;
        this.system = system;
        this.x = x;
        this.budget = budget;
        functions = model.functions;
        n = model.n;
        m = model.sides;
        values = new double[m + 1];
        gradients = new double[functions.entries];
        multipliers = new double[m + 1];
        multipliers[m] = 1;
        step = new double[n + m];
        held = new boolean[n + m];
    }

    /** Moves the point in place. The caller checks where it ended. */
    void run() {
        functions.evaluate(x, false, values, budget);
        for (int j = 0; j < n; j++) {
            x[j] = model.snapped(j, x[j]);
            held[j] = x[j] == model.lower[j] || x[j] == model.upper[j];
        }
        for (int i = 0; i < m; i++) {
            held[n + i] = model.equality[i] || values[i] < TIGHT;
        }
        for (int round = 0; round < MOST_STEPS && !budget.isSpent() && findStep(); round++) {
            // The first step only estimates the multipliers, on which the curvature depends.
            boolean converged = round > 0 && move() < CONVERGED;
            if (converged && !release()) {
                return;
            }
        }
    }

    private boolean findStep() {
        functions.evaluate(x, false, values, budget);
        functions.differentiate(x, gradients, budget);
        double[] diagonal = new double[n + m];
        System.arraycopy(stationarity(), 0, step, 0, n);
        for (int k = 0; k < n + m; k++) {
            boolean off = held[k] == (k < n);
            diagonal[k] = off ? SWITCHED_OFF : 0;
            step[k] = off ? 0 : k < n ? -step[k] : -values[k - n];
        }
        system.assemble(functions, gradients, multipliers, diagonal, budget);
        for (double shift = 1e-8; shift < 1e3 && !budget.isSpent(); shift *= 100) {
            if (system.factorise(shift, budget)) {
                system.solve(step, budget);
                Kernels.add(multipliers, 1, Arrays.copyOfRange(step, n, n + m), 0, m);
                return Double.isFinite(Kernels.dot(step, step, n + m));
            }
        }
        return false;
    }

    /** The gradient of the Lagrangian. */
    private double[] stationarity() {
        double[] sum = new double[n];
        for (int i = 0; i <= m; i++) {
            functions.addGradient(i, gradients, multipliers[i], sum);
        }
        return sum;
    }

    /** Goes as far as the first side or bound in the way, holds that, and returns the size of the whole step. */
    private double move() {
        double size = Kernels.largest(step, n);
        double length = Math.min(1, LONGEST_STEP / size);
        int blocking = -1;
        for (int k = 0; k < n + m; k++) {
            double rate = k < n ? Math.abs(step[k]) : -functions.slope(k - n, gradients, step);
            double room = k >= n ? values[k - n] : step[k] > 0 ? model.upper[k] - x[k] : x[k] - model.lower[k];
            if (!held[k] && rate > 0 && room < length * rate) {
                length = Math.max(0, room / rate);
                blocking = k;
            }
        }
        for (int j = 0; j < n; j++) {
            x[j] = held[j] ? x[j] : Math.max(model.lower[j], Math.min(model.upper[j], x[j] + length * step[j]));
        }
        if (blocking >= 0) {
            held[blocking] = true;
            if (blocking < n) {
                x[blocking] = step[blocking] > 0 ? model.upper[blocking] : model.lower[blocking];
            }
        }
        return blocking >= 0 ? Double.POSITIVE_INFINITY : size;
    }

    /** Lets go of the side or bound whose multiplier has the wrong sign by most, if there is one. */
    private boolean release() {
        double[] slopes = stationarity();
        int worst = -1;
        double most = WRONG_SIGN;
        for (int k = 0; k < n + m; k++) {
            double wrong = k < n
                    ? (x[k] == model.lower[k] ? -slopes[k] : slopes[k])
                    : model.equality[k - n] ? 0 : multipliers[k - n];
            if (held[k] && wrong > most) {
                most = wrong;
                worst = k;
            }
        }
        if (worst >= 0) {
            held[worst] = false;
            if (worst >= n) {
                multipliers[worst - n] = 0;
            }
        }
        return worst >= 0;
    }
}
