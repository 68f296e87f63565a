package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Moves a relaxation's point that nearly meets the rows onto them, while tangents are still closing in on it. */
public final class Repair extends Heuristic {
    private final LocalSearch search;
    private final double[] point;

    private static final class EveryEighthRound implements Schedule {
        @Override
        public boolean isDue(Node node) {
            return node.round() % 8 == 0;
        }
    }

    public Repair(LocalSearch search, LinearRelaxation relaxation, Run run) {
        super("repair", new EveryEighthRound(), run);
        this.search = search;
        point = relaxation.point;
    }

    @Override
    protected void findPoints(Points points) {
        search.repair(point, points);
    }
}
