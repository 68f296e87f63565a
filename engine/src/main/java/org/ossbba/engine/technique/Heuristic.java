package org.ossbba.engine.technique;

import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;

/** Looks for good feasible points. Nothing depends on its being right, since each point is judged on the user's model. */
public abstract class Heuristic extends Technique {
    protected Heuristic(String name, Schedule schedule, Run run) {
        super(name, Role.HEURISTIC, schedule, run);
    }

    /** Offers what it finds. */
    protected abstract void findPoints(Points points);

    /** Calls {@link #findPoints} unless it is switched off, counts it, and returns whether there is a better point. */
    public final boolean search(Points points) {
        if (!isEnabled()) {
            return false;
        }
        long start = tally.start();
        double before = points.incumbent().value();
        findPoints(points);
        boolean better = points.incumbent().value() < before;
        tally.stop(start, better);
        return better;
    }

    /** Its work outside the relaxation, unless the explorer counts that elsewhere. */
    public long work() {
        return 0;
    }
}
