package org.ossbba.outcome.search;

import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.semidefinite.Semidefinite;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;

/**
 * Watches a search by secants, and stops it once its progress shows that a search with the lifted bound would be done sooner.
 *
 * <p>The work to narrow the gap by a factor grows about as that factor to the power (r - 1) / 2, and once a quarter of the
 * first gap is left the rest goes quickly. On 33 generated instances with r from 3 to 20, that mostly gave the work to come
 * within a factor of four.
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

    /** The share of the secants' gap that the lifted bound may leave at its root. */
    private static final double LIFTED_GAP = 0.5;

    private final Run run;
    private final double power;
    private final double liftedWork;
    private double firstBound = Double.NEGATIVE_INFINITY;

    LiftingRule(OutcomeSpace space, Run run) {
        this.run = run;
        Problem problem = space.program.problem();
        int rows = problem.linearRows().size();
        power = (space.dimension() - 1) / 2.0;
        double flatness = Math.max(0, 1 - 2 * space.program.objective().form().effectiveRank() / problem.size());
        liftedWork = COLD_WORK + (1 + FLAT_COST * flatness) * Semidefinite.usualWork(problem.size() + rows, rows);
    }

    /** The lifted bound gains on the secants by products of variables, so the objective must have many. */
    static boolean applies(OutcomeSpace space) {
        Problem problem = space.program.problem();
        return space.dimension() > 1 && 2L * problem.objective().size() >= 3L * problem.size();
    }

    @Override
    public boolean stopsAt(long work, double bound) {
        firstBound = Double.isFinite(firstBound) ? firstBound : bound;
        if (work < EARLIEST * Math.min(liftedWork, LONGEST_TRIAL)
                || !run.incumbent().exists()) {
            return false;
        }
        double toCome = workToCome(work, bound);
        return toCome > liftedWork || (toCome > 0 && work > LATEST * liftedWork);
    }

    /** NaN if the secants have no bound. */
    private double workToCome(long work, double bound) {
        double share = (run.cutoff() - bound) / (run.cutoff() - firstBound);
        return work * (StrictMath.pow(Math.max(0, share) / LAST_SHARE, power) - 1);
    }

    /**
     * Runs the two trees until one ends. The secants get another turn whenever the lifted tree has taken more than they seem
     * to need, so a wrong choice costs only a small factor.
     */
    void race(TreeSearch<Box> bySecants, TreeSearch<Box> lifted) {
        boolean ended = lifted.resume(1, null);
        if (!ended && run.cutoff() - lifted.bound() > LIFTED_GAP * (run.cutoff() - bySecants.bound())) {
            ended = bySecants.resume(Long.MAX_VALUE, null);
        }
        while (!ended) {
            double needed = Math.max((double) bySecants.work(), workToCome(bySecants.work(), bySecants.bound()));
            ended = lifted.resume((long) Math.max(2.0 * lifted.work(), 2 * needed), null)
                    || bySecants.resume(bySecants.work() + lifted.work() / 2, null);
        }
    }
}
