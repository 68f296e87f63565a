package org.ossbba.spatial.heuristics;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Rounds the root relaxation's point and searches from there, whatever that costs. */
public final class RootRounding extends Heuristic {
    private final LocalSearch search;
    private final double[] point;
    private final Domain domain;

    public RootRounding(LocalSearch search, LinearRelaxation relaxation) {
        super("root-rounding", Schedule.Fixed.AT_ROOT, search.run);
        this.search = search;
        domain = relaxation.domain;
        point = relaxation.point;
    }

    @Override
    protected void findPoints(Points points) {
        search.from(point, domain.lowers(), domain.uppers(), points);
    }
}
