package org.ossbba.spatial.heuristics;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.moves.WeightedWalk;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;

/** Takes a {@link WeightedWalk} over a model with integers: from the origin, the relaxation's point or the incumbent in turn. */
public final class FeasibilityJump extends RationedHeuristic {
    private static final long MOST_WORK = 50_000_000;

    /** With fewer, the root comes so soon that nothing need run before it. */
    private static final int FEW_INTEGERS = 50;

    private static final long WORK_PER_INTEGER = 300_000;

    private final double @Nullable [] relaxed;
    private @Nullable WeightedWalk walk;

    /** @param relaxed follows the relaxation's point; null before there is one */
    public FeasibilityJump(LocalSearch search, double @Nullable [] relaxed) {
        super("jump", 0.1, 2e7, search);
        this.relaxed = relaxed;
    }

    @Override
    boolean attempt(Points points) {
        Problem problem = search.problem;
        int integers = problem.integers();
        if (integers == 0
                || search.isTabuSearch()
                || (relaxed == null && integers < FEW_INTEGERS && !tally.isForced())) {
            return false;
        }
        walk = walk == null ? new WeightedWalk(search.violations(), search.random) : walk;
        double[] start = calls() % 2 == 0 && points.incumbent().exists()
                ? points.incumbent().point()
                : relaxed != null ? relaxed : new double[problem.size()];
        long mostWork = Math.min(MOST_WORK, WORK_PER_INTEGER * integers);
        double[] end = walk.from(start, mostWork, search.run.clock());
        if (relaxed == null && !walk.endedFeasible() && !points.incumbent().exists()) {
            // Products of binaries have no slope at the origin.
            for (int j = 0; j < start.length; j++) {
                start[j] = problem.integer()[j] && problem.isBounded(j) ? problem.upper()[j] : 0;
            }
            end = walk.from(start, mostWork / 2, search.run.clock());
        }
        boolean better = walk.endedFeasible() && LocalSearch.offer(problem, end, points);
        if (better && integers < problem.size()) {
            search.from(end, problem.lower(), problem.upper(), points);
        }
        return true;
    }
}
