package org.ossbba.spatial.heuristics;

import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;

/** Searches a smaller problem for points, with its own presolve and tree. */
public interface NestedSearch {
    /**
     * How it went.
     *
     * @param finished whether it came to its end within its work
     */
    record Outcome(boolean finished, long work) {}

    /** Offers the best point that it finds below the present cutoff, even if a limit of the whole solve stops it. */
    Outcome search(Problem problem, long mostWork, Points points);
}
