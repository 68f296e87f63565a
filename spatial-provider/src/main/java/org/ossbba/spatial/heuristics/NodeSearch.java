package org.ossbba.spatial.heuristics;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.WorkShare;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Local search in the tree. It starts in turn from the relaxation's point, at random, and within the node's box. */
public final class NodeSearch extends Heuristic {
    private static final double SHARE = 0.13;
    private static final double PATIENCE = 50;
    private static final double MOST_SHARE = 0.4;

    private final LocalSearch search;
    private final WorkShare share = new WorkShare(SHARE, PATIENCE);
    private final double[] point;
    private final Domain domain;

    public NodeSearch(LocalSearch search, LinearRelaxation relaxation) {
        super("node-search", Schedule.Fixed.ALWAYS, search.run);
        this.search = search;
        domain = relaxation.domain;
        point = relaxation.point;
    }

    /** It is charged for all local search, whoever asked for it. */
    @Override
    protected boolean canAfford(Node node) {
        share.spend(search.work() - share.spent());
        return search.work() <= MOST_SHARE * node.work()
                && (!node.points().incumbent().exists() || share.allows((double) node.work()));
    }

    @Override
    protected void findPoints(Points points) {
        Problem problem = search.problem;
        int turn = problem.hasIntegers() ? 2 : share.calls() % 3;
        search.count(20_000);
        double before = points.cutoff();
        switch (turn) {
            case 0 -> search.from(point, problem.lower(), problem.upper(), points);
            case 1 -> search.fromRandomStart(points);
            default -> search.from(point, domain.lowers(), domain.uppers(), points);
        }
        share.record(points.incumbent().value() < before);
    }
}
