package org.ossbba.engine.technique;

import java.util.List;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;

/** Finds cuts: inequalities that every feasible point of a node meets, and its relaxation's point does not. */
public abstract class Separator extends Technique {
    private static final int PATIENCE = 3;
    private static final int LONG_PATIENCE = 25;

    protected Separator(String name, Schedule schedule, Run run) {
        super(name, Role.SEPARATOR, schedule, run);
    }

    /** Hands the cuts to the selection that it was made with, and returns how many that kept. */
    protected abstract int findCuts(Node node);

    /** Whether the point may turn to many of its terms, round by round, before the bound rises. */
    protected boolean isSlowToPay() {
        return false;
    }

    /** The rounds without gain that a root should get with these separators. */
    public static int patience(List<Separator> separators) {
        for (Separator separator : separators) {
            if (separator.isEnabled() && separator.isSlowToPay()) {
                return LONG_PATIENCE;
            }
        }
        return PATIENCE;
    }

    /** Calls {@link #findCuts}, and counts it. */
    public final void separate(Node node) {
        long start = tally.start();
        tally.stop(start, findCuts(node));
    }
}
