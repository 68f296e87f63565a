package org.ossbba.outcome.heuristics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.WorkShare;
import org.ossbba.outcome.space.OutcomeSpace;

/** Runs the local solver from the relaxation's point, with its integers rounded. It is for rows that are not convex. */
public final class LocalSearch extends Heuristic {
    private static final double SHARE = 0.1;
    private static final long MOST_WORK = 300_000_000;

    private final Problem original;
    private final OutcomeSpace space;
    private final ConvexRelaxation relaxation;
    private final WorkShare share = new WorkShare(SHARE);
    private final RelaxationPoint first;
    private final Run run;
    private @Nullable LocalSolver local;

    /** @param original the problem whose points are wanted; the space's own may have more variables */
    public LocalSearch(
            Problem original, OutcomeSpace space, ConvexRelaxation relaxation, RelaxationPoint first, Run run) {
        super("local-search", Schedule.Fixed.ALWAYS, run);
        this.original = original;
        this.space = space;
        this.relaxation = relaxation;
        this.first = first;
        this.run = run;
    }

    @Override
    protected boolean canAfford(Node node) {
        return first.wasBetter() || share.allows((double) relaxation.work());
    }

    @Override
    protected void findPoints(Points points) {
        if (!relaxation.hasPoint()) {
            return;
        }
        double[] from = relaxation.point();
        Problem problem = space.program.problem();
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (problem.integer()[j]) {
                lower[j] = Math.max(lower[j], Math.min(upper[j], Math.rint(from[j])));
                upper[j] = lower[j];
            }
        }
        local = local == null ? new LocalSolver(original) : local;
        Optional<double[]> found = local.solve(from, lower, upper, MOST_WORK, run.clock());
        share.spend(3 * local.work() - share.spent());
        if (found.isPresent()) {
            points.offer(found.get(), "local search");
        }
    }

    @Override
    public long work() {
        return share.spent();
    }
}
