package org.ossbba.engine.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ossbba.engine.limits.Budget;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.exact.Sum;

/**
 * Seeks local optima of a problem with any quadratic rows, by an interior-point method on a sparse factorisation.
 * Integrality is ignored: callers fix integers through the bounds. Deterministic, and not thread-safe.
 *
 * <p>A point that comes back is new, lies within the given bounds, and misses no row by more than 1e-8 plus the rounding
 * allowance. An empty answer proves nothing. A work limit counts like {@link #work()}, for one call.
 *
 * <p>Successive linear programming was tried against it on 168 public models with non-convex rows, from two random starts
 * each. It found a feasible point on 146 and the best known value on 92, where a single barrier run did on 157 and 120.
 */
public final class LocalSolver {
    static final double TOLERANCE = 1e-8;
    /** Bounds further apart than this say little about where to start. */
    private static final double WIDE = 1e4;

    /** The share of its terms by which a sharpened point stays inside an inequality. */
    private static final double INSIDE = 1e-15;

    private static final double PULL = 100;

    private final Problem problem;
    private final NewtonSystem.Cache systems = new NewtonSystem.Cache();
    private long work;

    /** Does no work yet. */
    public LocalSolver(Problem problem) {
        this.problem = problem;
    }

    /**
     * Seeks a local optimum from a start, which may be infeasible. The answer is no worse than a feasible start.
     * Only the leading {@code problem.size()} entries of the arrays are read.
     */
    public Optional<double[]> solve(
            double[] start, double[] lower, double[] upper, long workLimit, BooleanSupplier stop) {
        return optimise(start, lower, upper, 0.01, 3, new Budget(workLimit, stop));
    }

    /** The same from a start that is thought to be good. The barrier of a large model would carry it far away. */
    public Optional<double[]> solveNear(
            double[] start, double[] lower, double[] upper, long workLimit, BooleanSupplier stop) {
        double weight = Math.min(0.01, 1.0 / (problem.size() + problem.rows().size()));
        return optimise(start, lower, upper, weight, 3, new Budget(workLimit, stop));
    }

    /** Seeks a local optimum from a random start with random settings, which vary the outcome as much as the start does. */
    public Optional<double[]> explore(long seed, double[] lower, double[] upper, long workLimit, BooleanSupplier stop) {
        SplittableRandom random = new SplittableRandom(seed);
        double penalty = StrictMath.pow(10, random.nextDouble(-0.5, 2));
        double weight = penalty * StrictMath.pow(10, random.nextDouble(-4, -1.5));
        return optimise(randomPoint(random, lower, upper), lower, upper, weight, penalty, new Budget(workLimit, stop));
    }

    /**
     * Seeks the local optimum that a nearly optimal point approximates, even if that is slightly worse.
     *
     * @param withBarrier whether to run the interior-point method first, which copes with a poor guess of the tight rows
     */
    public Optional<double[]> polish(
            double[] start, double[] lower, double[] upper, boolean withBarrier, long workLimit, BooleanSupplier stop) {
        Budget budget = new Budget(workLimit, stop);
        Attempt attempt = new Attempt(problem, lower, upper, systems, budget);
        attempt.polish(clipped(start, lower, upper), withBarrier);
        work += budget.work;
        return attempt.best();
    }

    /**
     * Moves a point onto the rows to the last digits, and just inside the inequalities, with the integers held. The caller
     * checks whether that worked.
     *
     * @param mostMiss nothing is tried for a point that misses a row by more, rounding aside
     */
    public Optional<double[]> sharpen(double[] start, double mostMiss, long workLimit, BooleanSupplier stop) {
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : problem.rows()) {
            Sum body = Sum.of(row.body(), start, 0);
            if (!(Math.max(row.lower() - body.value(), body.value() - row.upper())
                    <= mostMiss + 1e3 * INSIDE * body.magnitude())) {
                return Optional.empty();
            }
            double margin = Math.min(INSIDE * body.magnitude(), (row.upper() - row.lower()) / 4);
            rows.add(new Constraint(row.name(), row.lower() + margin, row.body(), row.upper() - margin));
        }
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            lower[j] = problem.integer()[j] ? start[j] : lower[j];
            upper[j] = problem.integer()[j] ? start[j] : upper[j];
        }
        Budget budget = new Budget(workLimit, stop);
        ScaledModel model = new ScaledModel(problem.withRows(rows), lower, upper, clipped(start, lower, upper));
        NewtonSystem system = model.n == 0 ? null : systems.of(model, budget);
        if (system == null) {
            return Optional.empty();
        }
        double[] x = model.start();
        double left = Projection.project(model, system, x, 0, budget);
        if (left > INSIDE / 2) {
            // A variable on a bound hardly moves, not even inwards, and a derived bound lies just outside its row.
            double[] pulled = x.clone();
            for (int j = 0; j < model.n; j++) {
                double step = Math.min(PULL * left, (model.upper[j] - model.lower[j]) / 2);
                pulled[j] = Math.max(model.lower[j] + step, Math.min(model.upper[j] - step, x[j]));
            }
            x = Projection.project(model, system, pulled, 0, budget) < left / 2 ? pulled : x;
        }
        work += budget.work;
        return Optional.of(model.unscaled(x));
    }

    /** Returns the work of all calls so far, a deterministic count that is roughly of floating-point operations. */
    public long work() {
        return work;
    }

    private Optional<double[]> optimise(
            double[] start, double[] lower, double[] upper, double weight, double penalty, Budget budget) {
        if (cross(lower, upper)) {
            return Optional.empty();
        }
        Attempt attempt = new Attempt(problem, lower, upper, systems, budget);
        attempt.optimise(clipped(start, lower, upper), weight, penalty);
        work += budget.work;
        return attempt.best();
    }

    private double[] randomPoint(SplittableRandom random, double[] lower, double[] upper) {
        double reach = StrictMath.pow(10, random.nextDouble(0, 2.5));
        double[] start = new double[problem.size()];
        for (int j = 0; j < start.length; j++) {
            double from = lower[j];
            double to = upper[j];
            if (to - from > WIDE) {
                double centre = Math.max(from, Math.min(to, 0));
                from = Math.max(from, centre - reach);
                to = Math.min(to, centre + reach);
            }
            start[j] = from + (to - from) * random.nextDouble();
        }
        return start;
    }

    private boolean cross(double[] lower, double[] upper) {
        for (int j = 0; j < problem.size(); j++) {
            if (lower[j] > upper[j]) {
                return true;
            }
        }
        return false;
    }

    private double[] clipped(double[] start, double[] lower, double[] upper) {
        double[] point = new double[problem.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(lower[j], Math.min(upper[j], Double.isFinite(start[j]) ? start[j] : 0));
        }
        return point;
    }
}
