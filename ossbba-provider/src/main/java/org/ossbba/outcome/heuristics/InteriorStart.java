package org.ossbba.outcome.heuristics;

import java.util.Optional;
import java.util.SplittableRandom;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.moves.Violations;
import org.ossbba.engine.moves.WeightedWalk;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;

/**
 * Seeks a point before the root of a model whose root may take long: by single moves for the integers, and by the sparse
 * interior-point method for the rest. If the model is convex, the tangents at that point then prove it optimal at once.
 */
public final class InteriorStart extends Heuristic {
    private static final int LARGE = 2000;
    private static final int SMALL = 50;
    private static final long WORK_PER_VARIABLE = 750_000;
    private static final long MOST_WORK = 3_000_000_000L;
    private static final long MOST_WALK = 30_000_000;

    private final Problem problem;
    private final Run run;

    public InteriorStart(Problem problem, Run run) {
        super("interior-start", Schedule.Fixed.AT_ROOT, run);
        this.problem = problem;
        this.run = run;
    }

    /** On a dense model, the method would take longer than the root does. */
    public static boolean isLargeAndSparse(Problem problem) {
        return problem.size() >= LARGE && problem.objective().size() <= 20L * problem.size();
    }

    @Override
    protected void findPoints(Points points) {
        boolean awkward = problem.hasIntegers()
                || problem.quadraticRows().size() > 10
                || problem.unboundedVariables().length > SMALL;
        if (!(isLargeAndSparse(problem) || (awkward && problem.size() >= SMALL) || tally.isForced())) {
            return;
        }
        double[] start = run.presolve().start().orElse(new double[problem.size()]);
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        if (problem.hasIntegers()) {
            start = new WeightedWalk(new Violations(problem), new SplittableRandom(0))
                    .from(start, Math.min(MOST_WALK, WORK_PER_VARIABLE / 8 * problem.size()), run.clock());
            points.offer(start, "local search");
            for (int j = 0; j < lower.length; j++) {
                lower[j] = problem.integer()[j] ? start[j] : lower[j];
                upper[j] = problem.integer()[j] ? start[j] : upper[j];
            }
        }
        long mostWork = Math.min(MOST_WORK, WORK_PER_VARIABLE * problem.size());
        Optional<double[]> found = new LocalSolver(problem).solve(start, lower, upper, mostWork, run.clock());
        if (found.isPresent()) {
            points.offer(found.get(), "local search");
        }
    }
}
