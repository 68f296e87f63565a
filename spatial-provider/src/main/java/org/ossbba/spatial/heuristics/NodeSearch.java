package org.ossbba.spatial.heuristics;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Local search in the tree. It starts in turn from the relaxation's point, at random, and within the node's box. */
public final class NodeSearch extends Heuristic {
    private final LocalSearch search;
    private final Share share;
    private final double[] point;
    private final Domain domain;

    /** Keeps local search to a share of all work, which falls as its calls fail. */
    private static final class Share implements Schedule {
        final LocalSearch search;
        int calls;
        int successes;

        Share(LocalSearch search) {
            this.search = search;
        }

        @Override
        public boolean isDue(Node node) {
            double share = node.points().incumbent().exists() ? 0.03 + 0.3 * (1 + successes) / (3 + calls / 10.0) : 0.4;
            return search.work() <= Math.min(0.4, share) * node.work();
        }
    }

    public NodeSearch(LocalSearch search, LinearRelaxation relaxation, Domain domain, Run run) {
        this(new Share(search), relaxation, domain, run);
    }

    private NodeSearch(Share share, LinearRelaxation relaxation, Domain domain, Run run) {
        super("node-search", share, run);
        this.share = share;
        this.domain = domain;
        search = share.search;
        point = relaxation.point;
    }

    @Override
    protected void findPoints(Points points) {
        Problem problem = search.problem;
        int turn = problem.hasIntegers() ? 2 : share.calls % 3;
        share.calls++;
        search.count(20_000);
        double before = points.cutoff();
        switch (turn) {
            case 0 -> search.from(point, problem.lower(), problem.upper(), points);
            case 1 -> search.fromRandomStart(points);
            default -> search.from(point, domain.lowers(), domain.uppers(), points);
        }
        share.successes += points.incumbent().value() < before ? 1 : 0;
    }
}
