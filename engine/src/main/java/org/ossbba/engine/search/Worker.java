package org.ossbba.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.RegionOutline;
import org.ossbba.spi.pool.Pool;

/** One thread's share of a round. It touches nothing shared, so the timing of threads cannot change the search. */
final class Worker<R extends Region> implements Frontier<R>, Runnable {
    /** What a node costs beyond the arithmetic that its explorer counts. */
    private static final long NODE_WORK = 2_000;

    final Explorer<R> explorer;
    final List<RegionOutline> outlines = new ArrayList<>();
    private final Run run;
    private final int diveNodes;
    private final ArrayDeque<R> dive = new ArrayDeque<>();
    private final List<R> children = new ArrayList<>();

    OpenRegions<R> open = new OpenRegions<>();
    Incumbent incumbent = Incumbent.NONE;
    /** The least bound of all that it closed or abandoned. */
    double discardedBound = Double.POSITIVE_INFINITY;

    /** A bound on the region that it is at, or was at when it failed. */
    double raisedBound = Double.NEGATIVE_INFINITY;

    @Nullable
    Pool pool;

    long workBudget;
    long nodeBudget;
    int outlineBudget;
    long nodes;
    long work;

    @Nullable
    Throwable failure;

    Worker(Run run, Explorer<R> explorer, int diveNodes) {
        this.run = run;
        this.explorer = explorer;
        this.diveNodes = diveNodes;
    }

    @Override
    public void run() {
        long start = explorer.work();
        nodes = 0;
        work = 0;
        try {
            int dived = 0;
            while (nodes < nodeBudget && work < workBudget && dive.size() + open.size() > 0) {
                if (dive.isEmpty() || (dived >= diveNodes && !open.isNewestFirst())) {
                    surface();
                    dive.push(open.take());
                    dived = 0;
                }
                dived += exploreNext() ? 1 : 0;
                work = explorer.work() - start + NODE_WORK * nodes;
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }

    private boolean exploreNext() {
        R region = dive.element();
        if (region.bound() >= incumbent.cutoff()) {
            close(dive.pop().bound());
            return false;
        }
        run.clock().check();
        children.clear();
        // The region leaves the stack only once it is accounted for, in case the explorer is stopped.
        explorer.explore(region, this);
        raisedBound = Double.NEGATIVE_INFINITY;
        dive.pop();
        for (int k = 0; k < children.size(); k++) {
            dive.push(children.get(k));
        }
        nodes++;
        return true;
    }

    /** Ends the dive. */
    void surface() {
        while (!dive.isEmpty()) {
            open.add(dive.removeLast());
        }
    }

    @Override
    public Incumbent incumbent() {
        return incumbent;
    }

    @Override
    public boolean offer(double[] point, String source) {
        Incumbent candidate = run.judge(point, source);
        run.collect(candidate, pool);
        boolean better = candidate.beats(incumbent);
        incumbent = better ? candidate : incumbent;
        return better;
    }

    @Override
    public void open(R region) {
        if (Double.isNaN(region.bound()) || region.bound() >= incumbent.cutoff()) {
            close(region.bound());
        } else {
            children.add(region);
        }
    }

    @Override
    public void raise(double bound) {
        raisedBound = bound;
    }

    @Override
    public void close(double bound) {
        abandon(bound);
    }

    @Override
    public void abandon(double bound) {
        discardedBound = Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : Math.min(discardedBound, bound);
    }

    @Override
    public boolean wantsOutline() {
        return outlines.size() < outlineBudget;
    }

    @Override
    public void outline(double[] corners, double bound, boolean closed) {
        List<RegionOutline.Corner> points = new ArrayList<>();
        for (int k = 0; k < corners.length; k += 2) {
            points.add(new RegionOutline.Corner(corners[k], corners[k + 1]));
        }
        outlines.add(new RegionOutline(points, run.inUserTerms(bound), closed));
    }
}
