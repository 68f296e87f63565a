package org.ossbba.outcome.heuristics;

import java.util.Optional;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.space.OutcomeSpace;

/**
 * Solves a large convex model by the sparse interior-point method first. The tangents at that point prove it optimal at
 * once, where tangents alone would take thousands of rounds.
 */
public final class InteriorStart extends Heuristic {
    private static final int LEAST_TERMS = 2000;
    private static final long MOST_WORK = 3_000_000_000L;

    private final OutcomeSpace space;
    private final ConvexRelaxation relaxation;
    private final Run run;

    public InteriorStart(OutcomeSpace space, ConvexRelaxation relaxation, Run run) {
        super("interior-start", Schedule.Fixed.AT_ROOT, run);
        this.space = space;
        this.relaxation = relaxation;
        this.run = run;
    }

    @Override
    protected void findPoints(Points points) {
        Problem problem = space.program.problem();
        int terms = problem.objective().size();
        if (problem.size() < LEAST_TERMS || terms < LEAST_TERMS || terms > 20L * problem.size()) {
            return;
        }
        Optional<double[]> found = new LocalSolver(problem)
                .solve(new double[problem.size()], problem.lower(), problem.upper(), MOST_WORK, run.clock());
        if (found.isPresent()) {
            points.offer(found.get(), "local search");
            relaxation.startAt(found.get());
        }
    }
}
