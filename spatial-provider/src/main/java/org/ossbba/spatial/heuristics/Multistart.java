package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Formulation;

/** Searches from a few random points, so that the root of a model with products has a cutoff. */
public final class Multistart extends Heuristic {
    private static final int MOST_STARTS = 4;
    private static final int MOST_INTEGERS = 100;
    private static final long MOST_WORK = 50_000_000;

    private final LocalSearch search;
    private final boolean applies;

    public Multistart(Formulation formulation, LocalSearch search, Run run) {
        super("multistart", Schedule.Fixed.AT_ROOT, run);
        this.search = search;
        // Rounding a random point seldom works for many integers, and dives do that job.
        applies = formulation.columns.size() > formulation.variables()
                && (search.problem.integers() <= MOST_INTEGERS || search.isTabuSearch());
    }

    @Override
    protected void findPoints(Points points) {
        for (int k = 0; k < MOST_STARTS && search.work() < MOST_WORK && applies; k++) {
            search.fromRandomStart(points);
        }
    }
}
