package org.ossbba.spatial.tree;

import java.util.List;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.technique.Node;
import org.ossbba.spatial.heuristics.RationedHeuristic;

/**
 * Limits what the rationed heuristics take together. After each better point they may spend in proportion to the work that
 * it took to get there, and apart from that only a small share, so that a long proof is left alone.
 */
final class HeuristicBudget {
    private static final double WITHOUT_POINT = 0.7;
    private static final double MOST = 0.5;
    private static final double LEAST = 0.06;
    private static final double AFTER_SUCCESS = 0.3;
    private static final double FIRST_CREDIT = 1e8;
    private static final double IF_HOPELESS = 0.25;
    private static final double WIDE_GAP = 0.1;
    private static final double SLOW_NODE = 2e7;

    /** Where nodes are slow, a heuristic that is behind its share gets this many calls at one. */
    private static final int MOST_TURNS = 4;

    private static final long LEAST_CALL = 1_000_000;

    private final List<RationedHeuristic> heuristics;
    private final boolean forced;
    private double lastCutoff = Double.POSITIVE_INFINITY;
    private double credit;
    private long spent;
    private long nodes;

    HeuristicBudget(List<RationedHeuristic> heuristics, boolean forced) {
        this.forced = forced;
        this.heuristics = heuristics;
    }

    /** Runs those that are due, for as long as the node is open. */
    void run(Node node) {
        nodes += node.isThorough() ? 0 : 1;
        long before = spent - 2 * LEAST_CALL;
        for (int turn = 0; turn < MOST_TURNS && spent - before > LEAST_CALL; turn++) {
            before = spent;
            for (int k = 0; k < heuristics.size() && node.bound() < node.cutoff() && allowsMore(node); k++) {
                if (heuristics.get(k).plan(node, 1 + 2 * hopelessness(node))) {
                    long start = node.work();
                    heuristics.get(k).search(node.points());
                    spent += node.work() - start;
                }
            }
        }
    }

    private boolean allowsMore(Node node) {
        if (forced) {
            return true;
        }
        Incumbent incumbent = node.points().incumbent();
        long work = node.work();
        if (incumbent.value() < lastCutoff) {
            lastCutoff = incumbent.cutoff();
            credit = spent + FIRST_CREDIT + (AFTER_SUCCESS - LEAST) * work;
        }
        if (!incumbent.exists()) {
            return spent <= WITHOUT_POINT * work;
        }
        return spent <= Math.min(MOST * work, credit + LEAST * work) + IF_HOPELESS * hopelessness(node) * work;
    }

    /** From 0 to 1. With a wide gap and slow nodes no proof is in sight, and the user is best served by better points. */
    private double hopelessness(Node node) {
        double value = node.points().incumbent().value();
        double gap = (value - node.bound()) / (Math.abs(value) + 1e-9);
        double slowness = nodes == 0 ? 0 : Math.min(1, (node.work() - spent) / (SLOW_NODE * nodes));
        // A relaxation with no bound at all is as bad as a slow one.
        return gap == Double.POSITIVE_INFINITY ? 1 : gap > 0 ? Math.min(1, gap / WIDE_GAP) * slowness : 0;
    }

    /** Their work outside the local search. */
    long work() {
        long work = 0;
        for (int k = 0; k < heuristics.size(); k++) {
            work += heuristics.get(k).work();
        }
        return work;
    }
}
