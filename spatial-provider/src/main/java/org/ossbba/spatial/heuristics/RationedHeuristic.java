package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Points;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.WorkShare;

/** A heuristic that gets a share of its thread's work. The share rises while there is no point, and falls as calls fail. */
public abstract class RationedHeuristic extends Heuristic {
    private static final double PATIENCE = 4;

    final LocalSearch search;
    private final WorkShare share;
    private final double usualCall;
    private double appetite = 1;

    /** @param usualCall the work of the search before its first call, once a point is known */
    RationedHeuristic(String name, double share, double usualCall, LocalSearch search) {
        super(name, Schedule.Fixed.ALWAYS, search.run);
        this.share = new WorkShare(share, PATIENCE);
        this.usualCall = usualCall;
        this.search = search;
    }

    /** Like {@link #plan(Node)}, with its share multiplied by a factor. */
    public final boolean plan(Node node, double factor) {
        appetite = factor;
        return plan(node);
    }

    /** With a point in hand, the first call must be earned too, so that an easy model never pays for it. */
    @Override
    protected boolean canAfford(Node node) {
        double work = appetite * node.work();
        return share.allows(
                node.points().incumbent().exists()
                        ? work - usualCall / share.luck()
                        : work * Math.max(2, 1 / share.luck()));
    }

    /** Returns false if there was nothing to try. */
    abstract boolean attempt(Points points);

    /** The number of earlier attempts. */
    final int calls() {
        return share.calls();
    }

    @Override
    protected final void findPoints(Points points) {
        long start = work() + search.work();
        double cutoff = points.cutoff();
        if (attempt(points)) {
            share.record(points.incumbent().value() < cutoff);
        }
        share.spend(work() + search.work() - start + 10L * search.problem.size() + 10_000);
    }
}
