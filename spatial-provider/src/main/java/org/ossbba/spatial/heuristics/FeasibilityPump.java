package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/**
 * Seeks a first point by turns of rounding with propagation, and moving to the relaxation's point that is nearest to the
 * rounded one. Where that stalls, the integers that stay fractional cost more, until they give way or are rounded the other
 * way. Unlike a dive, it can take back an early decision.
 */
public final class FeasibilityPump extends RationedHeuristic {
    private static final double WHOLE = 1e-6;
    private static final int MOST_TURNS = 300;
    private static final long MOST_WORK = 1_500_000_000;

    /** The objective's weight against the distance falls by this factor at each turn. */
    private static final double DECAY = 0.7;

    private static final double PENALTY_GROWTH = 4;
    private static final double MOST_PENALTY = 1e6;

    /** The share of the integers off their lower bounds that step down after a whole point has failed. */
    private static final double SHAKEN = 0.15;

    private final LinearRelaxation ofNode;
    private final NestedSearch nested;
    private final Problem problem;
    private final Fixings rounded;

    /** What it costs to lie below a value that was rounded up, and above one that was rounded down. */
    private final double[] up;

    private final double[] down;
    private long nestedWork;
    private @Nullable LinearRelaxation relaxation;

    public FeasibilityPump(LinearRelaxation ofNode, LocalSearch search, NestedSearch nested) {
        super("pump", 0.2, 0, search);
        this.ofNode = ofNode;
        this.nested = nested;
        problem = search.problem;
        rounded = new Fixings(problem, search.run);
        up = new double[problem.size()];
        down = new double[problem.size()];
    }

    @Override
    boolean attempt(Points points) {
        if (points.incumbent().exists()
                || !problem.hasIntegers()
                || search.run.seeksPointsOnly()
                || ofNode.status() != LpStatus.OPTIMAL) {
            return false;
        }
        if (relaxation == null) {
            relaxation = new LinearRelaxation(ofNode.formulation, ofNode.domain, search.run);
        }
        relaxation.restore(ofNode.state());
        relaxation.limitWork(relaxation.work() + MOST_WORK);
        Arrays.fill(up, 1);
        Arrays.fill(down, 1);
        pump(relaxation, points);
        return true;
    }

    private void pump(LinearRelaxation lp, Points points) {
        long end = work() + search.work() + MOST_WORK;
        LinearRow objective = lp.formulation.objective;
        double norm = Math.sqrt(Kernels.dot(objective.coefficients, objective.coefficients, objective.size()));
        double weight = norm == 0 ? 0 : Math.sqrt(problem.integers()) / norm;
        double last = Double.POSITIVE_INFINITY;
        double[] point = ofNode.point;
        int turns = Math.min(MOST_TURNS, 5 + 2 * problem.integers());
        for (int turn = 0;
                turn < turns
                        && work() + search.work() < end
                        && !points.incumbent().exists();
                turn++) {
            round(point, last < WHOLE ? SHAKEN : 0);
            weight *= DECAY;
            aim(lp, weight);
            lp.minimise(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
            if (lp.status() != LpStatus.OPTIMAL) {
                return;
            }
            point = lp.point;
            double distance = fractionality(point);
            if (distance < WHOLE && !LocalSearch.offer(problem, point, points)) {
                complete(point, points);
            } else if (distance > 0.95 * last) {
                penalise(point);
            }
            last = distance;
        }
    }

    /** With its integers fixed, presolve leaves so little of most models that a search beats the local solver on the whole. */
    private void complete(double[] point, Points points) {
        rounded.clear();
        for (int j = 0; j < problem.size(); j++) {
            if (problem.integer()[j]) {
                rounded.fix(j, point[j]);
            }
        }
        Problem rest = problem.withBounds(rounded.domain.lowers(), rounded.domain.uppers());
        nestedWork += nested.search(rest, MOST_WORK / 20, points).work();
    }

    /** Those that go up are fixed first, since that decides more. */
    private void round(double[] point, double shaken) {
        double[] order = new double[problem.size()];
        double[] target = new double[problem.size()];
        for (int j = 0; j < order.length; j++) {
            target[j] = Math.floor(point[j] + WHOLE);
            double above = point[j] - target[j];
            if (above >= WHOLE) {
                boolean upwards = up[j] * (1 - above) < down[j] * above;
                target[j] += upwards ? 1 : 0;
                order[j] = upwards ? 1 - above : 2 + above;
            } else if (target[j] <= problem.lower()[j]) {
                order[j] = 3 + search.random.nextDouble();
            } else if (search.random.nextDouble() < shaken) {
                target[j]--;
                down[j] = Math.min(MOST_PENALTY, PENALTY_GROWTH * Math.max(up[j], down[j]));
            } else {
                order[j] = 1 + search.random.nextDouble();
            }
        }
        rounded.clear();
        for (int j : rounded.integersBy(order)) {
            rounded.fixIfPossible(j, target[j]);
            boolean otherIsAbove = target[j] < point[j] - WHOLE || target[j] <= problem.lower()[j];
            rounded.fixIfPossible(j, target[j] + (otherIsAbove ? 1 : -1));
        }
    }

    /** The distance is linear wherever the rounded value is a bound. Other integers are left to the rounding. */
    private void aim(LinearRelaxation lp, double weight) {
        for (int j = 0; j < problem.size(); j++) {
            lp.program.setCost(j, 0);
        }
        lp.setCosts(weight);
        for (int j = 0; j < problem.size(); j++) {
            double target = rounded.domain.lower(j);
            if (problem.integer()[j]) {
                double pull = target <= problem.lower()[j] ? down[j] : target >= problem.upper()[j] ? -up[j] : 0;
                lp.program.setCost(j, lp.program.cost(j) + pull);
            }
        }
    }

    private void penalise(double[] point) {
        for (int j = 0; j < problem.size(); j++) {
            double miss = point[j] - rounded.domain.lower(j);
            if (problem.integer()[j] && Math.abs(miss) > WHOLE) {
                double[] penalty = miss > 0 ? down : up;
                penalty[j] = Math.min(MOST_PENALTY, penalty[j] * PENALTY_GROWTH * (0.5 + search.random.nextDouble()));
            }
        }
    }

    private double fractionality(double[] point) {
        double sum = 0;
        for (int j = 0; j < problem.size(); j++) {
            sum += problem.integer()[j] ? Math.abs(point[j] - Math.rint(point[j])) : 0;
        }
        return sum;
    }

    @Override
    public long work() {
        return nestedWork + rounded.work() + (relaxation == null ? 0 : relaxation.work());
    }
}
