package org.ossbba.outcome.choice;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.driver.Driver;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.outcome.decomposition.KnownSplits;
import org.ossbba.outcome.decomposition.Outcomes;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;

/** Counts the directions that the search would branch on, and has the {@link Rule} rate the model by them. */
public final class Suitability {
    /** Splitting larger blocks takes too long for a mere question. */
    private static final int LARGEST_COUNTED_BLOCK = 250;

    private static final long MOST_COUNTING_WORK = 100_000_000;

    private final Problem problem;
    private final KnownSplits splits;
    private final Outcomes outcomes;
    private final BitSet axes = new BitSet();
    private long products;
    private long work;
    private boolean uncounted;
    private boolean unboundedSquares;
    private @Nullable String nonConvexRow;

    private Suitability(Problem problem, Monitor monitor, Options options) {
        splits = new KnownSplits(problem, new Clock(monitor, options));
        monitor.remember(KnownSplits.class, splits);
        this.problem = problem;
        outcomes = new Outcomes(problem.size());
    }

    public static Assessment of(Model model, Options options, Monitor monitor) {
        try {
            Presolve presolve = Driver.presolve(model, options, monitor, true);
            return presolve.contradiction().isPresent()
                    ? new Assessment.Accepted(0.9, "presolve settles the model")
                    : new Suitability(presolve.problem(), monitor, options).assess(Strategy.of(options));
        } catch (Stopped limit) {
            return new Assessment.Accepted(0.1, "a limit came before the model was rated");
        } catch (ArithmeticException overflow) {
            // The solve says so in its result.
            return new Assessment.Accepted(0.1, "the model's numbers overflow");
        }
    }

    private Assessment assess(Strategy strategy) {
        Optional<String> refusal = Refusals.tooLarge(problem);
        if (refusal.isPresent()) {
            return new Assessment.Declined(refusal.get());
        }
        if (canCount(problem.objective())) {
            count(splits.of(problem.objective(), 1), problem.objective());
        }
        for (Constraint row : problem.quadraticRows()) {
            for (RowSide side : canCount(row.body()) ? RowSide.of(row, splits) : List.<RowSide>of()) {
                if (!side.isConvex()) {
                    nonConvexRow = nonConvexRow == null ? row.name() : nonConvexRow;
                    count(side.split(), row.body());
                }
            }
        }
        refusal = Refusals.notConvex(strategy, problem, nonConvexRow);
        return refusal.isPresent() ? new Assessment.Declined(refusal.get()) : Rule.rate(shape());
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

    private Shape shape() {
        return new Shape(
                problem.size(),
                problem.integers(),
                problem.quadraticRows().size(),
                axes.cardinality(),
                products,
                problem.objective().size(),
                problem.hasSeparableObjective(),
                nonConvexRow != null,
                unboundedSquares,
                uncounted);
    }
}
