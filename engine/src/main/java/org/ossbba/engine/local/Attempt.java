package org.ossbba.engine.local;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Budget;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** The runs of one call over one box, and the best feasible point that they have met. */
final class Attempt {
    /** Generous, since a point found here is only a candidate, which is then judged on the user's model. */
    private static final double ROUNDING = 1e-13;

    private final Problem problem;
    private final double[] lower;
    private final double[] upper;
    private final NewtonSystem.Cache systems;
    private final Budget budget;
    private double @Nullable [] best;
    private boolean endedFeasible;
    private double bestValue = Double.POSITIVE_INFINITY;

    Attempt(Problem problem, double[] lower, double[] upper, NewtonSystem.Cache systems, Budget budget) {
        this.problem = problem;
        this.lower = lower;
        this.upper = upper;
        this.systems = systems;
        this.budget = budget;
    }

    Optional<double[]> best() {
        return Optional.ofNullable(best);
    }

    /**
     * Seeks a local optimum. If that ends off the rows, it goes on from there, scaled afresh and with a high penalty.
     * If the objective still leads away from every feasible point, it first seeks one without the objective.
     */
    void optimise(double[] start, double weight, double penalty) {
        boolean startIsFeasible = offer(start);
        double[] end = descend(start, true, weight, penalty);
        if (!endedFeasible && !startIsFeasible) {
            descend(end, true, 0.1, 1e3);
        }
        if (best == null) {
            descend(start, false, 0.01, 10);
            endedFeasible = false;
        }
        if (!endedFeasible && best != null) {
            descend(best, true, 1e-3, 1e4);
        }
    }

    /** Unlike {@link #optimise}, it does not fall back on the start. */
    void polish(double[] start, boolean withBarrier) {
        double[] from = withBarrier ? descend(start, true, 1e-3, 1e4) : start;
        ScaledModel model = scaledAt(from);
        NewtonSystem system = model.n == 0 ? null : systems.of(model, budget);
        if (system != null) {
            double[] x = model.start();
            new ActiveSetNewton(model, system, x, budget).run();
            // Stationary is better than a last digit of the value.
            bestValue += 1e-7 * (1 + Math.abs(bestValue));
            finish(model, system, x);
        }
    }

    private ScaledModel scaledAt(double[] point) {
        ScaledModel model = new ScaledModel(problem, lower, upper, point);
        budget.work += 20L * (model.functions.entries + model.functions.terms + point.length);
        return model;
    }

    /** Returns where the run ended, feasible or not. */
    private double[] descend(double[] start, boolean withObjective, double weight, double penalty) {
        if (budget.isSpent()) {
            return start;
        }
        ScaledModel model = scaledAt(start);
        NewtonSystem system = model.n == 0 ? null : systems.of(model, budget);
        if (system == null) {
            return start;
        }
        if (!withObjective) {
            model.functions.scale(model.sides, 0);
        }
        double[] x = model.start();
        budget.holdReserve(true);
        new InteriorPoint(model, system, x, weight, penalty, budget).run();
        budget.holdReserve(false);
        double[] snapped = x.clone();
        for (int j = 0; j < model.n; j++) {
            snapped[j] = model.snapped(j, x[j]);
        }
        // Snapping gives clean zeros, but a badly scaled variable may truly belong that near to its bound.
        double unsnapped = problem.objective().valueAt(model.unscaled(x));
        endedFeasible = finish(model, system, snapped);
        if (!endedFeasible || bestValue > unsnapped + 1e-8 * (1 + Math.abs(unsnapped))) {
            endedFeasible |= finish(model, system, x.clone());
        }
        return model.unscaled(x);
    }

    private boolean finish(ScaledModel model, NewtonSystem system, double[] x) {
        Projection.project(model, system, x, 0.1 * LocalSolver.TOLERANCE, budget);
        return offer(model.unscaled(x));
    }

    /** Takes a point within the bounds, and returns whether it is feasible. */
    private boolean offer(double[] point) {
        for (Constraint row : problem.rows()) {
            double value = row.body().valueAt(point);
            double miss = Math.max(row.lower() - value, value - row.upper()) - LocalSolver.TOLERANCE;
            budget.work += 2L * (row.body().size() + row.body().linear().size());
            if (!(miss <= 0 || miss < ROUNDING * magnitude(row.body(), point))) {
                return false;
            }
        }
        double value = problem.objective().valueAt(point);
        if (Double.isFinite(value) && value < bestValue) {
            bestValue = value;
            best = point;
        }
        return true;
    }

    private static double magnitude(Quadratic body, double[] point) {
        Linear linear = body.linear();
        double sum = 0;
        for (int k = 0; k < linear.size(); k++) {
            sum += Math.abs(linear.coefficient(k) * point[linear.variable(k)]);
        }
        for (int t = 0; t < body.size(); t++) {
            sum += Math.abs(body.coefficient(t) * point[body.first(t)] * point[body.second(t)]);
        }
        return sum;
    }
}
