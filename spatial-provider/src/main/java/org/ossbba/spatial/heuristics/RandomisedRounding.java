package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;

/** Searches from points drawn with the semidefinite relaxation's mean and covariance, as Goemans and Williamson round. */
public final class RandomisedRounding extends Heuristic {
    private final LocalSearch search;
    private final SemidefiniteRelaxation relaxation;
    private final Node node;

    public RandomisedRounding(LocalSearch search, SemidefiniteRelaxation relaxation, Node node, Run run) {
        super("randomised-rounding", Schedule.Fixed.ALWAYS, run);
        this.search = search;
        this.relaxation = relaxation;
        this.node = node;
    }

    @Override
    protected void findPoints(Points points) {
        boolean root = node.isThorough();
        long allowed = relaxation.work() / (root ? 4 : 12);
        for (int k = 0; k < (root ? 100 : 10) && search.work() < allowed && node.bound() < node.cutoff(); k++) {
            search.fromSample(relaxation.sample(k == 0 ? 0 : 1 + k % 3), points);
        }
        if (node.bound() < node.cutoff() && (root || search.work() < allowed)) {
            search.from(relaxation.sample(0), search.problem.lower(), search.problem.upper(), points);
        }
    }
}
