package org.ossbba.outcome.search;

import java.util.List;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.decomposition.AxisSplit;
import org.ossbba.outcome.decomposition.NullSpace;
import org.ossbba.outcome.decomposition.SharedSquares;
import org.ossbba.outcome.decomposition.SplitObjective;
import org.ossbba.outcome.heuristics.InteriorStart;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.propagation.MissingBounds;
import org.ossbba.outcome.propagation.OutcomeRanges;

/** The list of the techniques that run before the tree, in their order. A new one is added here. */
final class RootTechniques {
    final List<Heuristic> heuristics;
    final MissingBounds missingBounds;
    /** The first that applies replaces the objective's split by its eigenvectors. */
    final List<Reformulation<SplitObjective>> splits;

    final OutcomeRanges outcomeRanges;
    final SharedSquares sharedSquares;

    RootTechniques(Problem problem, Strategy strategy, ProofLog log, Run run) {
        heuristics = List.of(new InteriorStart(problem, run));
        missingBounds = new MissingBounds(problem, log, run);
        if (strategy.hasSimplices()) {
            splits = List.of();
        } else {
            // A checker repeats the split from the objective as it stands.
            splits = log.isKept() ? List.of(new AxisSplit(run)) : List.of(new NullSpace(run), new AxisSplit(run));
        }
        outcomeRanges = new OutcomeRanges(log, run);
        sharedSquares = new SharedSquares(run);
    }
}
