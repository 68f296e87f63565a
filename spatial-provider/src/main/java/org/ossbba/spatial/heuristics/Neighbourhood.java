package org.ossbba.spatial.heuristics;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;

/**
 * Large neighbourhood search: fixes some variables and searches the rest. It fixes fewer after a search that finished, and
 * more after one that did not.
 */
public abstract class Neighbourhood extends RationedHeuristic {
    private static final long LEAST_WORK = 50_000_000;
    private static final long WORK_PER_VARIABLE = 70_000;

    final Problem problem;
    final Fixings fixings;
    private final NestedSearch nested;
    final Run run;
    private double freeShare = 0.25;
    private long work;

    Neighbourhood(String name, double share, LocalSearch search, NestedSearch nested) {
        super(name, share, 2e8, search);
        this.nested = nested;
        run = search.run;
        problem = search.problem;
        fixings = new Fixings(problem, run);
    }

    /** Narrows the domain, leaving about that share of the candidates free. Returns false if it has nothing to try. */
    abstract boolean narrow(double free, Incumbent incumbent);

    @Override
    final boolean attempt(Points points) {
        fixings.clear();
        Domain domain = fixings.domain;
        if (run.seeksPointsOnly()
                || search.isTabuSearch()
                || !narrow(freeShare, points.incumbent())
                || domain.changesSince(0) == 0) {
            return false;
        }
        long mostWork = Math.min(6 * LEAST_WORK, LEAST_WORK + WORK_PER_VARIABLE * problem.size());
        NestedSearch.Outcome outcome =
                nested.search(problem.withBounds(domain.lowers(), domain.uppers()), mostWork, points);
        work += outcome.work();
        freeShare = outcome.finished() ? Math.min(0.9, 1.4 * freeShare) : Math.max(0.005, freeShare / 1.6);
        return true;
    }

    @Override
    public final long work() {
        return work + fixings.work();
    }
}
