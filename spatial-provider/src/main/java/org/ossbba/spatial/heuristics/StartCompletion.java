package org.ossbba.spatial.heuristics;

import java.util.Optional;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;

/** Searches from the user's start point, which need not be feasible. */
public final class StartCompletion extends Heuristic {
    private final LocalSearch search;
    private final Run run;

    public StartCompletion(LocalSearch search, Run run) {
        super("start", Schedule.Fixed.AT_ROOT, run);
        this.search = search;
        this.run = run;
    }

    @Override
    protected void findPoints(Points points) {
        Optional<double[]> start = run.presolve().start();
        if (start.isPresent()) {
            // Rounded integers often leave no feasible point, and finding that out takes the local solver long.
            long mostWork = search.problem.hasIntegers() ? search.mostWork() / 2 : search.workToConverge();
            search.near(start.get(), search.problem.lower(), search.problem.upper(), mostWork, points);
        }
    }
}
