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

    /** Calls {@link #findPoints} unless it is switched off, and counts it. */
    public final void search(Points points) {
        if (isEnabled()) {
            long start = tally.start();
            double before = points.incumbent().value();
            findPoints(points);
            tally.stop(start, points.incumbent().value() < before);
        }
    }

    /** Its work outside the relaxation, unless the explorer counts that elsewhere. */
    public long work() {
        return 0;
    }
}
