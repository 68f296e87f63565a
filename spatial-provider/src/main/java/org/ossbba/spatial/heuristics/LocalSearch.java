package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.moves.Violations;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;

/** Takes a start to a feasible local optimum. The heuristics differ in where they start, and share one of these in each thread. */
public final class LocalSearch {
    private static final long MOST_WORK_PER_CALL = 400_000_000;
    private static final long WORK_PER_UNKNOWN = 300_000;

    /** The local solver counts its work more sparingly than the search does. */
    private static final long LOCAL_WEIGHT = 3;

    /** Single moves miss the cache and the branch predictor. */
    private static final long MOVE_WEIGHT = 2;

    final Problem problem;
    final Run run;
    private final LocalSolver local;
    private final IntervalPropagation propagator;
    private final TabuSearch tabu;
    final SplittableRandom random;
    private final Domain domain;
    private final double[] lower;
    private final double[] upper;
    private final FrankWolfe frankWolfe;
    private double bestVertex = Double.POSITIVE_INFINITY;
    private long overhead;
    private @Nullable Violations violations;

    public LocalSearch(Problem problem, Run run, long seed) {
        this.problem = problem;
        this.run = run;
        local = new LocalSolver(problem);
        domain = new Domain(problem.lower(), problem.upper());
        propagator = new IntervalPropagation(problem, domain, run.feasibilityTolerance() / 2, false);
        random = new SplittableRandom(seed);
        tabu = new TabuSearch(problem, random, run);
        frankWolfe = new FrankWolfe(problem, run);
        lower = domain.lowers();
        upper = domain.uppers();
    }

    /** Whether the model has no rows, where tabu search beats everything else. */
    boolean isTabuSearch() {
        return tabu.applies();
    }

    void fromRandomStart(Points points) {
        if (tabu.applies()) {
            tabu.searchFromRandomStart(points);
            return;
        }
        Optional<double[]> found = relaxed(null, problem.lower(), problem.upper(), mostWork());
        if (found.isPresent() && problem.hasIntegers()) {
            from(found.get(), problem.lower(), problem.upper(), points);
        } else if (found.isPresent()) {
            offer(found.get(), points);
        }
    }

    /** Rounds a point's integers one by one within a box, and then optimises the other variables. */
    void from(double[] point, double[] boxLower, double[] boxUpper, Points points) {
        from(point, boxLower, boxUpper, false, mostWork(), points);
    }

    /** The same from a point that is thought to be good. */
    void near(double[] point, double[] boxLower, double[] boxUpper, long mostWork, Points points) {
        from(point, boxLower, boxUpper, true, mostWork, points);
    }

    private void from(
            double[] point, double[] boxLower, double[] boxUpper, boolean near, long mostWork, Points points) {
        if (tabu.applies()) {
            tabu.searchFrom(point, points);
            return;
        }
        domain.reset(boxLower, boxUpper);
        if (problem.hasIntegers() && !fixIntegers(point)) {
            return;
        }
        if (Arrays.equals(lower, upper)) {
            offer(lower, points);
            return;
        }
        Optional<double[]> found = near
                ? local.solveNear(point, lower, upper, mostWork, run.clock())
                : local.solve(point, lower, upper, mostWork, run.clock());
        if (found.isPresent()) {
            offer(found.get(), points);
        }
    }

    /** Like {@link #from} in the whole box, but on a polytope only a start that descends well gets the local solver. */
    void fromSample(double[] point, Points points) {
        Optional<double[]> found = frankWolfe.descend(point, points);
        if (found.isEmpty()) {
            from(point, problem.lower(), problem.upper(), points);
            return;
        }
        double value = problem.objective().valueAt(found.get());
        if (value < bestVertex - 1e-7 * Math.abs(value)) {
            bestVertex = value;
            offer(found.get(), points);
            from(found.get(), problem.lower(), problem.upper(), points);
        }
    }

    /** A local optimum with the integers left free within a box. */
    Optional<double[]> relaxed(double @Nullable [] start, double[] boxLower, double[] boxUpper, long mostWork) {
        return start == null
                ? local.explore(random.nextLong(), boxLower, boxUpper, mostWork, run.clock())
                : local.solveNear(start, boxLower, boxUpper, mostWork, run.clock());
    }

    /** The integers that are nearly whole go first, and each fixing is propagated. */
    private boolean fixIntegers(double[] point) {
        for (double reach : new double[] {0.01, 0.2, 0.5}) {
            for (int j = 0; j < lower.length; j++) {
                if (problem.integer()[j] && lower[j] < upper[j] && Math.abs(point[j] - Math.rint(point[j])) <= reach) {
                    run.clock().check();
                    double value = reach == 0.5 ? Math.floor(point[j] + random.nextDouble()) : Math.rint(point[j]);
                    double fixed = Math.max(lower[j], Math.min(upper[j], value));
                    domain.setLower(j, fixed);
                    domain.setUpper(j, fixed);
                    if (!propagator.tightenFrom(j, Double.POSITIVE_INFINITY)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** For moves of single variables. Each user starts it afresh. */
    Violations violations() {
        violations = violations == null ? new Violations(problem) : violations;
        return violations;
    }

    /** Adds work that none of its solvers counts. */
    void count(long operations) {
        overhead += operations;
    }

    private void offer(double[] point, Points points) {
        offer(problem, point, points);
    }

    /** Judging a point costs an evaluation of every row, so its objective is compared first. */
    static boolean offer(Problem problem, double[] point, Points points) {
        return problem.objective().valueAt(point) < points.incumbent().value() && points.offer(point, "local search");
    }

    public long work() {
        return frankWolfe.work()
                + LOCAL_WEIGHT * local.work()
                + 2 * propagator.work()
                + tabu.work()
                + overhead
                + (violations == null ? 0 : MOVE_WEIGHT * violations.at.work);
    }

    long mostWork() {
        return run.seeksPointsOnly() ? MOST_WORK_PER_CALL / 4 : MOST_WORK_PER_CALL;
    }

    /** What a call gets that is the best hope of a first point. */
    long workToConverge() {
        long size = (long) problem.size() + problem.rows().size();
        return Math.max(mostWork(), Math.min(4 * mostWork(), WORK_PER_UNKNOWN * size));
    }
}
