package org.ossbba.outcome.search;

import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.outcome.space.Box;

/** Runs a tree by secants and a lifted tree in turns, until one of them ends. */
final class TreeRace {
    /** The share of the secants' gap that the lifted bound may leave at its root. */
    private static final double LIFTED_GAP = 0.5;

    private static final String TURNS = "turns";
    private static final String LOST = "lifted lost";

    private TreeRace() {}

    /** Whether an earlier process has left the search to the secants. */
    static boolean isDecided(Run run) {
        return run.journal().recall(LOST) != null;
    }

    /** The secants get a turn whenever the lifted tree has taken more than they seem to need, so a wrong choice costs little. */
    static void run(TreeSearch<Box> bySecants, TreeSearch<Box> lifted, LiftingRule rule, Run run) {
        boolean isAtRoot = lifted.work() == 0;
        boolean ended = lifted.resume(1, null);
        if (!ended && isAtRoot && run.cutoff() - lifted.bound() > LIFTED_GAP * (run.cutoff() - bySecants.bound())) {
            run.journal().note(LOST);
            run.journal().drop(SpaceSearch.LIFTED);
            ended = bySecants.resume(Long.MAX_VALUE, null);
        }
        // The ends of the two turns are noted, or a search that is often resumed would give all its time to the first.
        for (double[] turns = run.journal().recall(TURNS); !ended; turns = null) {
            double needed = Math.max((double) bySecants.work(), rule.workToCome(bySecants.work(), bySecants.bound()));
            double liftedEnd = turns == null ? Math.max(2.0 * lifted.work(), 2 * needed) : turns[0];
            double secantsStart = turns == null ? (double) bySecants.work() : turns[1];
            run.journal().note(TURNS, liftedEnd, secantsStart);
            ended = lifted.resume((long) liftedEnd, null)
                    || bySecants.resume((long) secantsStart + lifted.work() / 2, null);
        }
    }
}
