package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Formulation;

/** Searches from a few random points, so that the root of a model with products has a cutoff. */
public final class Multistart extends Heuristic {
    private static final int MOST_STARTS = 4;
    private static final long MOST_WORK = 50_000_000;

    private final LocalSearch search;
    private final boolean hasProducts;

    public Multistart(Formulation formulation, LocalSearch search, Run run) {
        super("multistart", Schedule.Fixed.AT_ROOT, run);
        this.search = search;
        hasProducts = formulation.columns.size() > formulation.variables();
    }

    @Override
    protected void findPoints(Points points) {
        for (int k = 0; k < MOST_STARTS && search.work() < MOST_WORK && hasProducts; k++) {
            search.fromRandomStart(points);
        }
    }
}
