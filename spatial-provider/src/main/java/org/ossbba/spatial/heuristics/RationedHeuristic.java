package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;

/** A heuristic that gets a share of its thread's work. The share rises while there is no point, and falls as calls fail. */
public abstract class RationedHeuristic extends Heuristic {
    final LocalSearch search;
    private final Ration ration;

    private static final class Ration implements Schedule {
        final double share;
        final double usualCall;
        long spent;
        int calls;
        int successes;

        Ration(double share, double usualCall) {
            this.share = share;
            this.usualCall = usualCall;
        }

        /** With a point in hand, the first call must be earned too, so that an easy model never pays for it. */
        @Override
        public boolean isDue(Node node) {
            double luck = Math.max(0.1, Math.min(3, (2 + 3.0 * successes) / (2 + calls / 2.0)));
            return node.points().incumbent().exists()
                    ? spent + usualCall * share <= share * luck * node.work()
                    : spent <= share * Math.max(1, 2 * luck) * node.work();
        }
    }

    /** @param usualCall the work of the search before its first call, once a point is known */
    RationedHeuristic(String name, double share, double usualCall, LocalSearch search, Run run) {
        this(name, new Ration(share, usualCall), search, run);
    }

    private RationedHeuristic(String name, Ration ration, LocalSearch search, Run run) {
        super(name, ration, run);
        this.ration = ration;
        this.search = search;
    }

    /** Returns false if there was nothing to try. */
    abstract boolean attempt(Points points);

    /** The number of earlier attempts. */
    final int calls() {
        return ration.calls;
    }

    @Override
    protected final void findPoints(Points points) {
        long start = work() + search.work();
        double cutoff = points.cutoff();
        if (attempt(points)) {
            ration.calls++;
            ration.successes += points.incumbent().value() < cutoff ? 1 : 0;
        }
        ration.spent += work() + search.work() - start + 10L * search.problem.size() + 10_000;
    }
}
