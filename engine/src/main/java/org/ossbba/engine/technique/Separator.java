package org.ossbba.engine.technique;

import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;

/** Finds cuts: inequalities that every feasible point of a node meets, and its relaxation's point does not. */
public abstract class Separator extends Technique {
    protected Separator(String name, Schedule schedule, Run run) {
        super(name, Role.SEPARATOR, schedule, run);
    }

    /** Hands the cuts to the selection that it was made with, and returns how many that kept. */
    protected abstract int findCuts(Node node);

    /** Calls {@link #findCuts}, and counts it. */
    public final void separate(Node node) {
        long start = tally.start();
        tally.stop(start, findCuts(node));
    }
}
