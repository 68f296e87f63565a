package org.ossbba.outcome.search;

import java.util.List;
import java.util.Optional;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.driver.Method;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.choice.Suitability;
import org.ossbba.outcome.decomposition.Decomposition;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.decomposition.SharedSquares;
import org.ossbba.outcome.propagation.MissingBounds;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.UnsupportedModelException;

/** Splits a problem into convex parts and squares, and hands its outcome space to a search. */
public final class OutcomeSearch implements Method {
    private final Strategy strategy;
    private final Solvers solvers;

    public OutcomeSearch(Strategy strategy, Solvers solvers) {
        this.strategy = strategy;
        this.solvers = solvers;
    }

    @Override
    public void search(Problem given, Run run) {
        refuseFor(Suitability.tooLarge(given));
        Problem problem = given;
        List<RowSide> sides = RowSide.allOf(problem, run.clock());
        refuseFor(Suitability.notConvex(strategy, problem, null));
        for (RowSide side : sides) {
            if (!side.isConvex()) {
                refuseFor(Suitability.notConvex(strategy, problem, side.row().name()));
            }
        }
        if (problem.unboundedVariables().length > 0) {
            ConvexProgram hull = Decomposition.convexHull(problem, sides, run);
            Optional<Problem> bounded = MissingBounds.derive(hull, run, solvers);
            if (bounded.isPresent()) {
                problem = bounded.get();
                List<RowSide> within = RowSide.allOf(problem, run.clock());
                for (int k = 0; k < within.size(); k++) {
                    // Other widths give another axis, whose sign the bounds may not show.
                    boolean lostCone =
                            sides.get(k).coneSign() != 0 && !within.get(k).isConvex();
                    sides.set(k, lostCone ? sides.get(k) : within.get(k));
                }
            }
        }
        Optional<SpaceSearch> plain = prepare(problem, problem, sides, run);
        if (plain.isEmpty()) {
            return;
        }
        SpaceSearch search = plain.get();
        if (strategy == Strategy.AUTO && SharedSquares.mayPay(search.space())) {
            Optional<Problem> lifted =
                    SharedSquares.lift(problem, sides, search.multipliersAtLocalOptimum(), run.clock());
            if (lifted.isPresent()) {
                run.note("Curvature", "the convex rows offset most of the objective's, so they share its squares");
                List<RowSide> liftedSides = RowSide.allOf(lifted.get(), run.clock());
                search = prepare(problem, lifted.get(), liftedSides, run).orElse(search);
            }
        }
        search.search(strategy);
        plain.get().polish();
    }

    private static void refuseFor(Optional<String> reason) {
        if (reason.isPresent()) {
            throw new UnsupportedModelException("ossbba cannot take this model: " + reason.get());
        }
    }

    /** Returns nothing if the problem is proved infeasible, or some square has no secant. */
    private Optional<SpaceSearch> prepare(Problem original, Problem problem, List<RowSide> sides, Run run) {
        boolean simplices = strategy == Strategy.PUBLISHED || strategy == Strategy.SIMPLEX;
        Decomposition decomposition = Decomposition.of(problem, sides, !simplices, run);
        OutcomeSpace space = new OutcomeSpace(decomposition.program());
        if (!space.findRanges(simplices, run, solvers)) {
            run.prove(Double.POSITIVE_INFINITY);
            return Optional.empty();
        }
        return space.isBounded()
                ? Optional.of(new SpaceSearch(original, space, decomposition.neglected(), run, solvers))
                : Optional.empty();
    }
}
