package org.ossbba.outcome.choice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.problem.Problem;

/** The problems that this provider, or one of its strategies, cannot take. */
public final class Refusals {
    /** The tangents of all curved rows are dense vectors. */
    private static final long MOST_TANGENT_ENTRIES = 20_000_000;

    private Refusals() {}

    /** Why the problem is too large for dense matrices, if it is. */
    public static Optional<String> tooLarge(Problem problem) {
        int largestBlock = problem.size() > Split.LARGEST_BLOCK ? Block.largestIn(problem.objective()) : 0;
        if (largestBlock > Split.LARGEST_BLOCK) {
            return Optional.of("its objective couples " + largestBlock + " variables, too many for a dense matrix");
        }
        if (!problem.quadraticRows().isEmpty()
                && (problem.size() > Split.LARGEST_BLOCK
                        || (long) problem.size() * problem.rows().size() > MOST_TANGENT_ENTRIES)) {
            return Optional.of("row " + problem.quadraticRows().get(0).name() + " is quadratic, which needs dense"
                    + " matrices, and " + problem.size() + " variables in "
                    + problem.rows().size() + " rows are too many");
        }
        return Optional.empty();
    }

    /** Why a strategy that needs a convex feasible set cannot run, if it cannot. */
    public static Optional<String> notConvex(Strategy strategy, Problem problem, @Nullable String nonConvexRow) {
        String needs = "strategy " + strategy.word() + " needs a convex feasible set, but ";
        for (int j = 0; j < problem.size() && strategy.needsConvexSet(); j++) {
            if (problem.integer()[j]) {
                return Optional.of(needs + "variable " + problem.names().get(j) + " is an integer");
            }
        }
        return strategy.needsConvexSet() && nonConvexRow != null
                ? Optional.of(needs + "row " + nonConvexRow + " is not convex")
                : Optional.empty();
    }
}
