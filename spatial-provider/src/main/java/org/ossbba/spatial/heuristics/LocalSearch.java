package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;

/** Looks for good points: by local search from the relaxation's point and from random ones. One per thread. */
public final class LocalSearch {
    private static final long MOST_WORK_PER_CALL = 400_000_000;
    /** The local solver counts its work more sparingly than the search does. */
    private static final long LOCAL_WEIGHT = 3;

    private final Problem problem;
    private final Run run;
    private final LocalSolver local;
    private final IntervalPropagation propagator;
    private final TabuSearch coordinates;
    private final SplittableRandom random;
    private final double[] lower;
    private final double[] upper;
    private final @Nullable FrankWolfe vertices;
    private double bestVertex = Double.POSITIVE_INFINITY;
    private int calls;
    private int successes;

    public LocalSearch(Problem problem, Run run, long seed) {
        this.problem = problem;
        this.run = run;
        local = new LocalSolver(problem);
        propagator = new IntervalPropagation(problem, run.feasibilityTolerance() / 2, false);
        random = new SplittableRandom(seed);
        coordinates = new TabuSearch(problem, random);
        boolean polytope = problem.quadraticRows().isEmpty() && !problem.rows().isEmpty() && !problem.hasIntegers();
        vertices = polytope ? new FrankWolfe(problem, run.clock()) : null;
        lower = new double[problem.size()];
        upper = new double[problem.size()];
    }

    /** Searches if it has had less than its share of this much work, a share that falls as calls fail. */
    public void searchIfDue(double[] point, double[] boxLower, double[] boxUpper, Points points, long totalWork) {
        double share = points.incumbent().exists() ? 0.03 + 0.3 * (1 + successes) / (3 + calls / 10.0) : 0.4;
        if (work() <= Math.min(0.4, share) * totalWork) {
            boolean atRandom = calls % 3 == 1 && !problem.hasIntegers();
            boolean inBox = calls % 3 == 2 || problem.hasIntegers();
            calls++;
            double before = points.cutoff();
            if (atRandom) {
                fromRandomStart(points);
            } else {
                from(point, inBox ? boxLower : problem.lower(), inBox ? boxUpper : problem.upper(), points);
            }
            successes += points.incumbent().value() < before ? 1 : 0;
        }
    }

    public void fromRandomStart(Points points) {
        if (problem.rows().isEmpty()) {
            offer(coordinates.fromRandomStart(), points);
            return;
        }
        Optional<double[]> found =
                local.explore(random.nextLong(), problem.lower(), problem.upper(), MOST_WORK_PER_CALL, run.clock());
        if (found.isPresent() && problem.hasIntegers()) {
            from(found.get(), problem.lower(), problem.upper(), points);
        } else if (found.isPresent()) {
            offer(found.get(), points);
        }
    }

    /** Rounds a point's integers one by one within a box, and then optimises the other variables. */
    public void from(double[] point, double[] boxLower, double[] boxUpper, Points points) {
        if (problem.rows().isEmpty()) {
            offer(coordinates.from(point), points);
            return;
        }
        System.arraycopy(boxLower, 0, lower, 0, lower.length);
        System.arraycopy(boxUpper, 0, upper, 0, upper.length);
        if (problem.hasIntegers() && !fixIntegers(point)) {
            return;
        }
        if (Arrays.equals(lower, upper)) {
            offer(lower, points);
            return;
        }
        Optional<double[]> found = local.solve(point, lower, upper, MOST_WORK_PER_CALL, run.clock());
        if (found.isPresent()) {
            offer(found.get(), points);
        }
    }

    /** Like {@link #from} in the whole box, but on a polytope only a start that descends well gets the local solver. */
    public void fromSample(double[] point, Points points) {
        Optional<double[]> found = vertices == null ? Optional.empty() : vertices.from(point);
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

    /** Moves a point that nearly meets the rows onto them. */
    public void repair(double[] point, Points points) {
        for (int j = 0; j < lower.length; j++) {
            lower[j] = problem.integer()[j] ? Math.rint(point[j]) : problem.lower()[j];
            upper[j] = problem.integer()[j] ? lower[j] : problem.upper()[j];
        }
        Optional<double[]> found = local.repair(point, lower, upper, MOST_WORK_PER_CALL, run.clock());
        if (found.isPresent()) {
            offer(found.get(), points);
        }
    }

    /** The integers that are nearly whole go first, and each fixing is propagated. */
    private boolean fixIntegers(double[] point) {
        for (double reach : new double[] {0.01, 0.2, 0.5}) {
            for (int j = 0; j < lower.length; j++) {
                if (problem.integer()[j] && lower[j] < upper[j] && Math.abs(point[j] - Math.rint(point[j])) <= reach) {
                    run.clock().check();
                    double value = reach == 0.5 ? Math.floor(point[j] + random.nextDouble()) : Math.rint(point[j]);
                    lower[j] = Math.max(lower[j], Math.min(upper[j], value));
                    upper[j] = lower[j];
                    if (!propagator.tightenFrom(j, lower, upper, Double.POSITIVE_INFINITY)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void offer(double[] point, Points points) {
        if (problem.objective().valueAt(point) < points.incumbent().value()) {
            points.offer(point, "local search");
        }
    }

    public long work() {
        return (vertices == null ? 0 : vertices.work())
                + LOCAL_WEIGHT * local.work()
                + 2 * propagator.work()
                + coordinates.work()
                + 20_000L * calls;
    }
}
