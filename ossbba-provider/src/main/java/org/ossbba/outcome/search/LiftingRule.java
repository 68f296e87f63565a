package org.ossbba.outcome.search;

import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.semidefinite.Semidefinite;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.outcome.space.OutcomeSpace;

/**
 * Watches a search by secants, and stops it once its progress shows that a search with the lifted bound would be done sooner.
 *
 * <p>The work to narrow the gap by a factor grows about as that factor to the power (r - 1) / 2, and once a quarter of the
 * first gap is left the rest goes quickly. That is a rough guess, which {@link TreeRace} makes up for.
 */
final class LiftingRule implements TreeSearch.Referee {
    private static final double LAST_SHARE = 0.25;

    /** What it costs to compile the lifted solver, which a small model feels. */
    private static final double COLD_WORK = 2e8;

    /** Shares of the lifted solve's work: before the first no progress shows, and after the second none is believed. */
    private static final double EARLIEST = 0.03;

    private static final double LATEST = 3;

    /** Where that work is larger, progress shows after the same share of this. */
    private static final double LONGEST_TRIAL = 1e9;

    /** How many times dearer it is where the convex part is nearly flat, since its solution then has a high rank. */
    private static final double FLAT_COST = 8;

    private static final String FIRST_BOUND = "first bound";

    private final Run run;
    private final double power;
    private final double liftedWork;
    private double firstBound;

    LiftingRule(OutcomeSpace space, Run run) {
        this.run = run;
        double[] noted = run.journal().recall(FIRST_BOUND);
        firstBound = noted == null ? Double.NEGATIVE_INFINITY : noted[0];
        Problem problem = space.program.problem();
        int rows = problem.linearRows().size();
        power = (space.dimension() - 1) / 2.0;
        double flatness = Math.max(0, 1 - 2 * space.program.objective().form().effectiveRank() / problem.size());
        liftedWork = COLD_WORK + (1 + FLAT_COST * flatness) * Semidefinite.usualWork(problem.size() + rows, rows);
    }

    /** With one axis, the secants need only a few boxes. */
    static boolean applies(OutcomeSpace space) {
        return space.dimension() > 1 && SemidefiniteRelaxation.hasCoupledObjective(space.program.problem());
    }

    @Override
    public boolean stopsAt(long work, double bound) {
        if (!Double.isFinite(firstBound)) {
            firstBound = bound;
            run.journal().note(FIRST_BOUND, bound);
        }
        if (work < EARLIEST * Math.min(liftedWork, LONGEST_TRIAL)
                || !run.incumbent().exists()) {
            return false;
        }
        double toCome = workToCome(work, bound);
        return toCome > liftedWork || (toCome > 0 && work > LATEST * liftedWork);
    }

    /** NaN if the secants have no bound. */
    double workToCome(long work, double bound) {
        double share = (run.cutoff() - bound) / (run.cutoff() - firstBound);
        return work * (StrictMath.pow(Math.max(0, share) / LAST_SHARE, power) - 1);
    }
}
