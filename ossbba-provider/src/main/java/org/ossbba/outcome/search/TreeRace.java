package org.ossbba.outcome.search;

import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.outcome.space.Box;

/** Runs a tree by secants and a lifted tree in turns, until one of them ends. */
final class TreeRace {
    /** The share of the secants' gap that the lifted bound may leave at its root. */
    private static final double LIFTED_GAP = 0.5;

    private TreeRace() {}

    /** The secants get a turn whenever the lifted tree has taken more than they seem to need, so a wrong choice costs little. */
    static void run(TreeSearch<Box> bySecants, TreeSearch<Box> lifted, LiftingRule rule, Run run) {
        boolean ended = lifted.resume(1, null);
        if (!ended && run.cutoff() - lifted.bound() > LIFTED_GAP * (run.cutoff() - bySecants.bound())) {
            ended = bySecants.resume(Long.MAX_VALUE, null);
        }
        while (!ended) {
            double needed = Math.max((double) bySecants.work(), rule.workToCome(bySecants.work(), bySecants.bound()));
            ended = lifted.resume((long) Math.max(2.0 * lifted.work(), 2 * needed), null)
                    || bySecants.resume(bySecants.work() + lifted.work() / 2, null);
        }
    }
}
