package org.ossbba.engine.local;

import org.ossbba.engine.limits.Budget;

/** Primal-dual Newton steps on the {@link Barrier} function, whose weight falls and whose penalty rises as needed. */
final class InteriorPoint {
    private static final double LARGEST_PENALTY = 1e8;
    /** From here on the objective has little say, so a violation that stays is a local minimum of the violation. */
    private static final double DOMINANT_PENALTY = 1e4;

    private static final double SMALLEST_WEIGHT = 1e-13;
    private static final double DIVERGED = 1e12;
    private static final int MOST_ITERATIONS = 400;
    private static final int MOST_ITERATIONS_PER_WEIGHT = 40;

    private final ScaledModel model;
    private final Functions functions;
    private final NewtonSystem system;
    private final Budget budget;
    private final int n;
    private final int m;
    private final double[] x;
    private final Barrier barrier;
    private final BarrierDuals duals;
    private final ArcSearch search;
    private final double[] values;
    private final double[] gradients;
    private final double[] weights;
    private final double[] diagonal;
    private final double[] stationarity;
    private final double[] step;
    /** What was added to the Hessian's diagonal, last time and the last time that it was not zero. */
    private double shift;

    private double lastShift;
    private double decrement;
    private double violationAtLastRise = Double.POSITIVE_INFINITY;
    private double violationAtLastFall = Double.POSITIVE_INFINITY;
    private int futileRises;

    /** Moves x inside its bounds at once, and later in place. A small weight and a high penalty keep it near. */
    InteriorPoint(ScaledModel model, NewtonSystem system, double[] x, double weight, double penalty, Budget budget) {
        this.model = model;
        this.system = system;
        this.x = x;
        this.budget = budget;
        functions = model.functions;
        n = model.n;
        m = model.sides;
        values = new double[m + 1];
        gradients = new double[functions.entries];
        weights = new double[m + 1];
        diagonal = new double[n + m];
        stationarity = new double[n];
        step = new double[n + m];
        double margin = Math.min(0.01, 100 * weight / penalty);
        for (int j = 0; j < n; j++) {
            double push = margin * Math.min(1 + Math.abs(x[j]), model.upper[j] - model.lower[j]);
            push = Math.max(push, 4 * Math.ulp(x[j]));
            x[j] = Math.max(model.lower[j] + push, Math.min(model.upper[j] - push, x[j]));
        }
        barrier = new Barrier(model, weight, penalty, budget);
        functions.evaluate(x, false, values, budget);
        barrier.valueAt(x, values);
        duals = new BarrierDuals(model, barrier, x);
        search = new ArcSearch(model, system, barrier, budget);
    }

    /** Runs until the point is a local optimum, the rows seem locally infeasible, or the budget is spent. */
    void run() {
        double tolerated = 10 * (1 + model.largestViolation(values));
        int inner = 0;
        boolean settled = false;
        for (int iteration = 0; iteration < MOST_ITERATIONS && !budget.isSpent(); iteration++) {
            functions.differentiate(x, gradients, budget);
            if (settled || inner >= MOST_ITERATIONS_PER_WEIGHT || (inner > 0 && error() <= 10 * barrier.weight)) {
                inner = 0;
                if (!(needsMorePenalty() ? raisePenalty() : lowerWeight())) {
                    return;
                }
            } else if (model.largestViolation(values) > tolerated) {
                // The objective is dragging the point away from the rows.
                tolerated *= 2;
                setPenalty(10 * barrier.penalty);
            }
            double merit = barrier.valueAt(x, values);
            if (!Double.isFinite(merit) || hasDiverged() || !findStep(iteration)) {
                return;
            }
            double length = search.search(x, step, merit, decrement);
            if (length > 0) {
                duals.move(x, search.point, step, length);
                System.arraycopy(search.point, 0, x, 0, n);
                System.arraycopy(search.values, 0, values, 0, m + 1);
            }
            settled = length == 0 || (decrement < 0.1 * barrier.weight && shift < 1e-4);
            budget.work += 60L * (n + m);
            inner++;
        }
    }

    private boolean hasDiverged() {
        for (double entry : x) {
            if (Math.abs(entry) > DIVERGED) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a side is missed by more than the barrier explains. Each variable that the side holds at a bound adds to that,
     * but then the miss falls with the weight.
     */
    private boolean needsMorePenalty() {
        double violation = model.largestViolation(values);
        double held = violation > 0.5 * violationAtLastFall ? 30 : 30.0 + n;
        double explained = Math.max(1e-10, held * barrier.weight / barrier.penalty);
        return violation > (barrier.penalty < LARGEST_PENALTY ? explained : Math.max(explained, 1e-4));
    }

    /** Returns false if that has stopped helping. */
    private boolean raisePenalty() {
        double violation = model.totalViolation(values);
        boolean futile = violation > 0.8 * violationAtLastRise;
        violationAtLastRise = violation;
        futileRises = futile && barrier.penalty >= DOMINANT_PENALTY ? futileRises + 1 : 0;
        if (futileRises >= 2 || barrier.penalty >= LARGEST_PENALTY) {
            return false;
        }
        // A higher penalty alone narrows the valley along the rows, and Newton steps then crawl.
        barrier.weight *= barrier.weight < 1e-6 ? 1 : futile ? 10 : 2;
        violationAtLastFall = Double.POSITIVE_INFINITY;
        setPenalty(10 * barrier.penalty);
        return true;
    }

    private void setPenalty(double wanted) {
        double penalty = Math.max(barrier.penalty, Math.min(LARGEST_PENALTY, wanted));
        duals.absorb(penalty - barrier.penalty);
        barrier.penalty = penalty;
        search.forget();
    }

    /** Returns false if the weight is so low that it no longer shows in the first eight digits of the objective. */
    private boolean lowerWeight() {
        double size = Math.abs(values[m]) + Math.min(1, 1 / model.functionUnit[m]);
        double enough = Math.min(1e-9, Math.max(SMALLEST_WEIGHT, 1e-8 * size / (n + m)));
        if (barrier.weight <= 2 * enough) {
            return false;
        }
        violationAtLastFall = model.largestViolation(values);
        barrier.weight = Math.max(enough, barrier.weight * (barrier.weight > 1e-5 ? 0.2 : 0.03));
        search.forget();
        return true;
    }

    /** Computes the gradient of the Lagrangian without the bounds' terms. */
    private void computeStationarity() {
        for (int j = 0; j < n; j++) {
            stationarity[j] = barrier.damping(j);
        }
        for (int i = 0; i <= m; i++) {
            weights[i] = i < m ? -duals.side(i) : 1;
            functions.addGradient(i, gradients, weights[i], stationarity);
        }
        budget.work += functions.entries;
    }

    /** How far the point and the multipliers are from the central path. */
    private double error() {
        computeStationarity();
        double error = duals.complementarity(x);
        for (int j = 0; j < n; j++) {
            error = Math.max(error, Math.abs(stationarity[j] - duals.lower[j] + duals.upper[j]));
        }
        return error;
    }

    /** Computes the Newton step and the rate at which the barrier function falls along it. */
    private boolean findStep(int iteration) {
        double weight = barrier.weight;
        computeStationarity();
        for (int j = 0; j < n; j++) {
            double below = 1 / (x[j] - model.lower[j]);
            double above = 1 / (model.upper[j] - x[j]);
            diagonal[j] = duals.lower[j] * below + duals.upper[j] * above;
            stationarity[j] += weight * (above - below);
            step[j] = -stationarity[j];
        }
        for (int i = 0; i < m; i++) {
            diagonal[n + i] = barrier.shortfall[i] / duals.shortfall[i] + barrier.surplus[i] / duals.surplus[i];
            step[n + i] = weight / duals.surplus[i] - weight / duals.shortfall[i] - values[i];
        }
        system.assemble(functions, gradients, weights, diagonal, budget);
        if (!factorise(iteration)) {
            return false;
        }
        system.solve(step, budget);
        decrement = 0;
        for (int j = 0; j < n; j++) {
            decrement -= stationarity[j] * step[j];
        }
        for (int i = 0; i < m; i++) {
            decrement += (weight / barrier.surplus[i] - duals.surplus[i]) * functions.slope(i, gradients, step);
        }
        budget.work += functions.entries;
        return Double.isFinite(decrement);
    }

    /** Shifts the Hessian until the step is one of descent. A failed factorisation is dear, so zero is not always tried. */
    private boolean factorise(int iteration) {
        shift = shift > 1e-8 && iteration % 4 != 0 ? shift / 4 : 0;
        while (!system.factorise(shift, budget)) {
            shift = shift > 0 ? 6 * shift : lastShift > 0 ? Math.max(1e-9, lastShift / 3) : 1e-4;
            if (shift > 1e20 || budget.isSpent()) {
                return false;
            }
        }
        lastShift = shift > 0 ? shift : lastShift;
        return true;
    }
}
