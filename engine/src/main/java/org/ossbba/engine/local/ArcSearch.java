package org.ossbba.engine.local;

import java.util.Arrays;
import org.ossbba.engine.limits.Budget;

/**
 * A non-monotone backtracking search on the barrier function. If the straight step fails it follows a parabola that
 * bends with the rows, since a line leaves a curved equality at once and the penalty would allow only a crawl.
 */
final class ArcSearch {
    private static final int MEMORY = 4;
    private static final int MOST_TRIALS = 40;

    /** The accepted point and the functions' values there. */
    final double[] point;

    final double[] values;

    private final ScaledModel model;
    private final NewtonSystem system;
    private final Barrier barrier;
    private final Budget budget;
    private final double[] bend;
    private final double[] recent = new double[MEMORY];
    private int searches;

    ArcSearch(ScaledModel model, NewtonSystem system, Barrier barrier, Budget budget) {
        this.model = model;
        this.system = system;
        this.barrier = barrier;
        this.budget = budget;
        point = new double[model.n];
        values = new double[model.sides + 1];
        bend = new double[model.n + model.sides];
    }

    /** To be called when the barrier function has changed. */
    void forget() {
        searches = 0;
    }

    /** Returns the accepted length, or zero. The function has the value {@code merit} and slope {@code -decrement}. */
    double search(double[] x, double[] step, double merit, double decrement) {
        recent[searches++ % MEMORY] = merit;
        double reference = merit;
        for (int k = 0; k < Math.min(MEMORY, searches); k++) {
            reference = Math.max(reference, recent[k]);
        }
        reference += 1e-14 * (1 + Math.abs(merit)) + 1e-16 * barrier.penalty * model.sides;
        double reach = 1 - Math.min(0.01, Math.max(barrier.weight, 1e-4));
        double length = 1;
        for (int j = 0; j < model.n; j++) {
            double room = reach * (step[j] < 0 ? x[j] - model.lower[j] : model.upper[j] - x[j]);
            length = length * Math.abs(step[j]) > room ? room / Math.abs(step[j]) : length;
        }
        boolean bent = false;
        for (int trial = 0; trial < MOST_TRIALS && !budget.isSpent(); trial++) {
            for (int j = 0; j < model.n; j++) {
                double move = length * (step[j] + (bent ? length * bend[j] : 0));
                move = Math.max(reach * (model.lower[j] - x[j]), Math.min(reach * (model.upper[j] - x[j]), move));
                double next = x[j] + move;
                point[j] = next > model.lower[j] && next < model.upper[j] ? next : x[j];
            }
            model.functions.evaluate(point, false, values, budget);
            if (barrier.valueAt(point, values) <= reference - 1e-4 * length * Math.max(0, decrement)) {
                return length;
            }
            if (bent || model.functions.termStart[model.sides] == 0) {
                length *= 0.5;
            } else {
                computeBend(step);
                bent = true;
            }
        }
        return 0;
    }

    private void computeBend(double[] step) {
        model.functions.evaluate(step, true, values, budget);
        Arrays.fill(bend, 0, model.n, 0);
        for (int i = 0; i < model.sides; i++) {
            bend[model.n + i] = -values[i];
        }
        system.solve(bend, budget);
    }
}
