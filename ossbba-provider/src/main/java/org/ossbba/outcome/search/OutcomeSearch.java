package org.ossbba.outcome.search;

import java.util.List;
import java.util.Optional;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.driver.Method;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.outcome.boxes.BoxExplorer;
import org.ossbba.outcome.boxes.BoxSettings;
import org.ossbba.outcome.choice.Refusals;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.decomposition.Decomposition;
import org.ossbba.outcome.decomposition.KnownSplits;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.decomposition.SharedSquares;
import org.ossbba.outcome.decomposition.SplitObjective;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.simplices.SimplexExplorer;
import org.ossbba.outcome.space.LiftedSpace;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.UnsupportedModelException;

/** Splits a problem into convex parts and squares, and hands its outcome space to a search. */
public final class OutcomeSearch implements Method {
    private final Strategy strategy;
    private final Solvers solvers;
    private ProofLog nextLog;

    public OutcomeSearch(Strategy strategy, Solvers solvers, ProofLog log) {
        nextLog = log;
        this.strategy = strategy;
        this.solvers = solvers;
    }

    @Override
    public void search(Problem given, Run run) {
        // The driver searches again only within the tolerance, which is no part of a proof.
        ProofLog log = nextLog;
        nextLog = ProofLog.NONE;
        boolean finished = false;
        try {
            search(given, log, run);
            finished = true;
        } finally {
            log.end(run.bound(), finished);
        }
    }

    @Override
    public List<Object> parts(Problem problem, Run run) {
        SplitObjective objective = SplitObjective.byEigenvectors(KnownSplits.of(problem, run));
        OutcomeSpace space = new OutcomeSpace(
                Decomposition.of(problem, objective, List.of(), run).program());
        ConvexRelaxation relaxation = new ConvexRelaxation(space.program, run, solvers);
        return List.of(
                new RootTechniques(problem, strategy, ProofLog.NONE, run),
                new BoxExplorer(
                        new BoxSettings(problem, space, new LiftedSpace(space), 0, ProofLog.NONE), relaxation, run),
                new SimplexExplorer(space, run, relaxation));
    }

    private void search(Problem given, ProofLog log, Run run) {
        log.problem(given);
        refuseFor(Refusals.tooLarge(given));
        Problem problem = given;
        KnownSplits splits = KnownSplits.of(problem, run);
        List<RowSide> sides = RowSide.allOf(splits);
        List<RowSide> usable = log.sides(sides);
        refuseFor(Refusals.notConvex(strategy, problem, null));
        for (RowSide side : sides) {
            if (!side.isConvex()) {
                refuseFor(Refusals.notConvex(strategy, problem, side.row().name()));
            }
        }
        RootTechniques techniques = new RootTechniques(problem, strategy, log, run);
        for (Heuristic heuristic : techniques.heuristics) {
            heuristic.search(run);
        }
        if (problem.unboundedVariables().length > 0) {
            Optional<Problem> bounded = techniques.missingBounds.derive(usable, solvers);
            if (run.isSettled()) {
                return;
            }
            if (bounded.isPresent()) {
                problem = bounded.get();
                splits = KnownSplits.of(problem, run);
                List<RowSide> within = RowSide.allOf(splits);
                for (int k = 0; k < within.size(); k++) {
                    // Other widths give another axis, whose sign the bounds may not show.
                    boolean lostCone =
                            sides.get(k).coneSign() != 0 && !within.get(k).isConvex();
                    sides.set(k, lostCone ? sides.get(k) : within.get(k));
                }
            }
        }
        Optional<SpaceSearch> plain = prepare(problem, splits, sides, techniques, log, run);
        if (plain.isEmpty()) {
            return;
        }
        SpaceSearch search = plain.get();
        boolean settled = false;
        SharedSquares sharing = techniques.sharedSquares;
        if (strategy == Strategy.AUTO
                && !log.isKept()
                && !SpaceSearch.isUnderWay(run.journal())
                && sharing.mayPay(search.space())) {
            Optional<Problem> lifted = sharing.lift(problem, sides, search.multipliersAtLocalOptimum(), run.clock());
            if (lifted.isPresent()) {
                run.note("Curvature", "the convex rows offset most of the objective's, so they share its squares");
                KnownSplits shared = KnownSplits.of(lifted.get(), run);
                Optional<SpaceSearch> trial = prepare(problem, shared, RowSide.allOf(shared), techniques, log, run);
                settled = trial.isPresent() && trial.get().searchBriefly();
            }
        }
        if (!settled) {
            search.search(strategy);
        }
        search.polish();
    }

    private static void refuseFor(Optional<String> reason) {
        if (reason.isPresent()) {
            throw new UnsupportedModelException("ossbba cannot take this model: " + reason.get());
        }
    }

    /** Returns nothing if the problem is proved infeasible, or some square has no secant. */
    private Optional<SpaceSearch> prepare(
            Problem original,
            KnownSplits splits,
            List<RowSide> sides,
            RootTechniques techniques,
            ProofLog log,
            Run run) {
        Problem problem = splits.problem();
        KnownSplits forObjective =
                log.isKept() ? KnownSplits.of(SplitObjective.withoutFixedVariables(problem), run) : splits;
        SplitObjective objective =
                Reformulation.firstResult(techniques.splits, SplitObjective.byEigenvectors(forObjective));
        Decomposition decomposition = Decomposition.of(problem, objective, sides, run);
        OutcomeSpace space = new OutcomeSpace(decomposition.program());
        log.split(space);
        if (!techniques.outcomeRanges.find(space, strategy.hasSimplices(), solvers)) {
            run.prove(Double.POSITIVE_INFINITY);
            return Optional.empty();
        }
        return space.isBounded()
                ? Optional.of(new SpaceSearch(original, space, decomposition.neglected(), log, run, solvers))
                : Optional.empty();
    }
}
