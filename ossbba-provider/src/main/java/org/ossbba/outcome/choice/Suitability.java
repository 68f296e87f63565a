package org.ossbba.outcome.choice;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.driver.Driver;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.outcome.decomposition.Outcomes;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;

/** Rates a model by how many directions the search would branch on, against the products that they stand for. */
public final class Suitability {
    /** Splitting larger blocks takes too long for a question that cannot be cancelled. */
    private static final int LARGEST_COUNTED_BLOCK = 250;

    private static final long MOST_COUNTING_WORK = 100_000_000;
    /** The tangents of all curved rows are dense vectors. */
    private static final long MOST_TANGENT_ENTRIES = 20_000_000;

    private final Problem problem;
    private final Outcomes outcomes;
    private final BitSet axes = new BitSet();
    private long products;
    private long work;
    private boolean uncounted;
    private boolean unboundedSquares;
    private @Nullable String nonConvexRow;

    private Suitability(Problem problem) {
        this.problem = problem;
        outcomes = new Outcomes(problem.size());
    }

    public static Assessment of(Model model, Options options) {
        try {
            Presolve presolve = Driver.presolve(model, options, true);
            return presolve.contradiction().isPresent()
                    ? new Assessment.Accepted(0.9, "presolve settles the model")
                    : new Suitability(presolve.problem()).assess(Strategy.of(options));
        } catch (ArithmeticException overflow) {
            // The solve says so in its result.
            return new Assessment.Accepted(0.1, "the model's numbers overflow");
        }
    }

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

    private Assessment assess(Strategy strategy) {
        Optional<String> refusal = tooLarge(problem);
        if (refusal.isPresent()) {
            return new Assessment.Declined(refusal.get());
        }
        if (canCount(problem.objective())) {
            count(
                    Split.of(problem.objective(), 1, problem.lower(), problem.upper(), Clock.unlimited()),
                    problem.objective());
        }
        for (Constraint row : problem.quadraticRows()) {
            for (RowSide side :
                    canCount(row.body()) ? RowSide.of(row, problem, Clock.unlimited()) : List.<RowSide>of()) {
                if (!side.isConvex()) {
                    nonConvexRow = nonConvexRow == null ? row.name() : nonConvexRow;
                    count(side.split(), row.body());
                }
            }
        }
        refusal = notConvex(strategy, problem, nonConvexRow);
        return refusal.isPresent() ? new Assessment.Declined(refusal.get()) : rate();
    }

    private boolean canCount(Quadratic function) {
        long block = Block.largestIn(function);
        work += block * block * block + 1000;
        boolean affordable = block <= LARGEST_COUNTED_BLOCK && work <= MOST_COUNTING_WORK;
        if (!affordable) {
            uncounted = true;
            products += function.size();
        }
        return affordable;
    }

    private void count(Split split, Quadratic function) {
        products += split.directions().isEmpty() ? 0 : function.size();
        for (int k = 0; k < function.size() && !split.directions().isEmpty(); k++) {
            unboundedSquares |= !problem.isBounded(function.first(k)) || !problem.isBounded(function.second(k));
        }
        // Far past any rank that this method can take, the exact number no longer matters.
        for (int coordinate : axes.cardinality() > 500
                ? new int[0]
                : outcomes.function(split, Linear.of(0)).squared()) {
            axes.set(coordinate);
        }
    }

    private Assessment rate() {
        int r = axes.cardinality();
        int integers = 0;
        for (boolean whole : problem.integer()) {
            integers += whole ? 1 : 0;
        }
        if (uncounted && products > 20L * problem.size() && integers == 0) {
            return new Assessment.Accepted(0.7, "its " + products + " products are too dense to bound one by one");
        }
        String directions =
                (uncounted ? "at least " : "") + r + (r == 1 ? " direction" : " directions") + " of negative curvature";
        if (integers > 0) {
            boolean dense = problem.objective().size() > 5L * problem.size() && r <= 8;
            return new Assessment.Accepted(
                    dense && nonConvexRow == null ? 0.6 : 0.3, directions + " and " + integers + " integers");
        }
        if (nonConvexRow != null) {
            boolean dense = r <= 16 && products >= 6L * r && !unboundedSquares && !uncounted;
            return new Assessment.Accepted(dense ? 0.7 : 0.3, directions + " in " + products + " products");
        }
        if (r == 0 && !uncounted) {
            return new Assessment.Accepted(0.9, "the model is convex");
        }
        boolean few = r <= 10
                || 4 * r <= problem.size()
                || (r <= 20 && !problem.quadraticRows().isEmpty());
        return new Assessment.Accepted(uncounted || !few ? 0.3 : 0.9, directions);
    }
}
