package org.ossbba.spatial.heuristics;

import java.util.Objects;
import java.util.Optional;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.technique.Node;
import org.ossbba.spatial.formulation.Formulation;

/**
 * Dives on local optima of the model with its integers relaxed, for where the linear relaxation says little about the
 * products. With an incumbent, most dives hold a random share of its integers.
 */
public final class LocalDiving extends RationedHeuristic {
    private static final int MOST_LEVELS = 6;
    private static final double WHOLE = 0.01;

    private final Problem problem;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean applies;
    private final boolean fromStart;
    private final Fixings fixings;

    /** @param fromStart whether it is for a start point with fractional integers, and for nothing else */
    public LocalDiving(Formulation formulation, LocalSearch search, boolean fromStart) {
        super("local-diving", 0.1, 2e8, search);
        this.fromStart = fromStart;
        problem = search.problem;
        fixings = new Fixings(problem, search.run);
        // With few products the root comes soon, and says as much.
        boolean manyProducts = 2 * formulation.columns.size() > 3 * formulation.variables();
        applies = problem.hasIntegers()
                && formulation.hasNonConvexContinuousProducts()
                && (!fromStart || manyProducts || tally.isForced());
    }

    @Override
    protected boolean canAfford(Node node) {
        bound = node.bound();
        return super.canAfford(node);
    }

    @Override
    boolean attempt(Points points) {
        if (!applies || search.isTabuSearch() || search.run.seeksPointsOnly()) {
            return false;
        }
        fixings.clear();
        Domain domain = fixings.domain;
        double[] point = fromStart ? search.run.presolve().start().orElse(null) : null;
        if (fromStart && (points.incumbent().exists() || !hasFractionalStart())) {
            return false;
        }
        if (points.incumbent().exists() && calls() % 4 != 0) {
            point = points.incumbent().point();
            double held = search.random.nextDouble(0.3, 0.8);
            for (int j = 0; j < problem.size(); j++) {
                if (problem.integer()[j] && point[j] != problem.lower()[j] && search.random.nextDouble() < held) {
                    fixings.fixIfPossible(j, point[j]);
                }
            }
        }
        long mostWork = fromStart ? search.workToConverge() : search.mostWork();
        for (int level = 1; level <= MOST_LEVELS; level++) {
            Optional<double[]> found = search.relaxed(point, domain.lowers(), domain.uppers(), mostWork);
            if (found.isEmpty() && level > 1) {
                break;
            }
            point = found.orElse(null);
            if (point == null || problem.objective().valueAt(point) >= points.cutoff()) {
                return true;
            }
            // Where the linear relaxation sees as much, its dives are the cheaper.
            double value = problem.objective().valueAt(point);
            if (level == 1 && value - bound < 0.01 * Math.abs(value) && fixings.domain.changesSince(0) == 0) {
                applies = false;
                return true;
            }
            if (fromStart && level == 1) {
                // The levels of a large model are slow, and its first optimum is often all but whole.
                search.near(point, domain.lowers(), domain.uppers(), search.mostWork() / 2, points);
            }
            if (fromStart && points.incumbent().exists()) {
                return true;
            }
            if (!fixSome(point, level == MOST_LEVELS)) {
                break;
            }
        }
        search.near(Objects.requireNonNull(point), domain.lowers(), domain.uppers(), mostWork, points);
        return true;
    }

    /** Fixes the integers that are whole and off their lower bounds, and rounds up all the others or the nearest third. */
    private boolean fixSome(double[] point, boolean all) {
        double[] distance = new double[problem.size()];
        int fractional = 0;
        double mass = 0;
        for (int j = 0; j < distance.length; j++) {
            boolean open =
                    fixings.domain.lower(j) < fixings.domain.upper(j) && point[j] > fixings.domain.lower(j) + WHOLE;
            distance[j] = open ? Math.max(0, Math.ceil(point[j] - WHOLE) - point[j]) : 2;
            if (problem.integer()[j] && distance[j] > WHOLE && open) {
                fractional++;
                mass += 1 - distance[j];
            }
        }
        int rounded = 0;
        for (int j : fixings.integersBy(distance)) {
            if (distance[j] < 2 && (all || distance[j] <= WHOLE || rounded++ <= mass / 3)) {
                fixings.roundUpIfPossible(j, point[j] - WHOLE);
            }
        }
        return fractional > 0;
    }

    @Override
    public long work() {
        return fixings.work();
    }

    private boolean hasFractionalStart() {
        double[] start = search.run.presolve().partialStart().orElse(new double[0]);
        for (int j = 0; j < start.length; j++) {
            if (problem.integer()[j] && Math.abs(start[j] - Math.rint(start[j])) > WHOLE) {
                return true;
            }
        }
        return false;
    }
}
