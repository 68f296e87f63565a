package org.ossbba.engine.convex;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.limits.Clock;

/**
 * Copies of the active set after the last few solves. The pivots of a solve grow with the distance that its outcomes
 * move, so it starts from the copy that is nearest to its box, which after a backtrack is seldom the last.
 */
final class WarmStarts {
    /** Small programs keep few copies, so that all stay in the cache. */
    private static final int LEAST_COPIES = 24;

    private static final int MOST_COPIES = 128;
    private static final long MOST_ENTRIES = 12_000_000;

    private final int[] squared;
    private final double[] weights;
    private final double[][] matrix;
    private final int variables;
    private final boolean hasHessian;
    private final Clock clock;
    private final List<ActiveSet> copies = new ArrayList<>();
    /** For each copy, the outcomes and the λ at which it is optimal. */
    private final double[][] outcomes;

    private final double[][] lambdas;
    private int last = -1;

    WarmStarts(SplitFunction objective, double[][] matrix, int variables, boolean hasHessian, Clock clock) {
        this.matrix = matrix;
        this.variables = variables;
        this.hasHessian = hasHessian;
        this.clock = clock;
        squared = objective.squared;
        weights = objective.weights;
        outcomes = new double[MOST_COPIES][squared.length];
        lambdas = new double[MOST_COPIES][squared.length];
    }

    /**
     * Copies a solved active set.
     *
     * @param activity of each coordinate, in the user's units
     * @param slope the cost that would hold each coordinate where it is
     */
    void remember(ActiveSet solved, double[] activity, double[] slope) {
        long entries = (long) solved.members() * solved.members() + 10L * activity.length;
        long wanted = Math.min(Math.max(LEAST_COPIES, activity.length / 4), MOST_COPIES);
        last = last + 1 < Math.max(copies.size(), Math.min(wanted, MOST_ENTRIES / entries)) ? last + 1 : 0;
        if (last == copies.size()) {
            copies.add(new ActiveSet(matrix, variables, hasHessian, true, clock));
        }
        copies.get(last).copyFrom(solved);
        for (int k = 0; k < squared.length; k++) {
            outcomes[last][k] = activity[squared[k]];
            lambdas[last][k] = -slope[squared[k]] / (2 * weights[k]);
        }
    }

    /** Loads the copy that misses the request's optimality conditions least. */
    void recall(ActiveSet into, Request request, boolean holdsLast) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < copies.size(); c++) {
            double distance = 0;
            for (int k = 0; k < squared.length; k++) {
                int i = squared[k];
                double centre = -request.cost[i] / (2 * weights[k]);
                // At the optimum, y is the projection onto the box of y plus the centre less λ.
                double moved = outcomes[c][k] + centre - lambdas[c][k];
                double projected = moved < request.lower[i]
                        ? request.lower[i]
                        : moved > request.upper[i] ? request.upper[i] : moved;
                double miss = outcomes[c][k] - projected;
                distance += weights[k] * miss * miss;
            }
            if (distance < least) {
                least = distance;
                nearest = c;
            }
        }
        if (nearest >= 0 && !(nearest == last && holdsLast)) {
            into.copyFrom(copies.get(nearest));
        }
    }
}
