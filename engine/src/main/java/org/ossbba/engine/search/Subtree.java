package org.ossbba.engine.search;

import java.util.List;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Limit;

/**
 * The outcome of a search within a search, over some regions of the same problem. It leaves the outer search as it was:
 * the caller decides what to do with the point, the bound and the open regions.
 *
 * @param bound holds for the points of those regions alone
 * @param best the best point known, which is the one given if no better was found
 * @param open the regions that the budget left unexplored, which another search can go on from
 * @param discardedBound the least bound of the parts that are not among those
 * @param <R> the kind of region
 */
public record Subtree<R extends Region>(
        double bound, Incumbent best, List<R> open, double discardedBound, long nodes, long work) {
    /**
     * Searches on the calling thread, which may be any, until nothing is open or a budget is spent.
     *
     * @param explorer one that the outer search is not in the middle of using
     * @throws Stopped at a limit of the whole solve
     */
    public static <R extends Region> Subtree<R> search(
            Run outer, Incumbent best, Explorer<R> explorer, List<R> roots, long mostNodes, long mostWork) {
        Run run = outer.nested(best, mostNodes);
        TreeSearch<R> tree = new TreeSearch<>(run, () -> explorer, TreeSearch.USUAL_DIVE);
        try {
            tree.search(roots, mostWork);
        } catch (Stopped stopped) {
            if (stopped.limit() != Limit.NODES) {
                throw stopped;
            }
        }
        List<R> open = tree.takeOpen();
        double bound = tree.discardedBound();
        for (R region : open) {
            bound = Math.min(bound, region.bound());
        }
        return new Subtree<>(
                bound,
                run.incumbent(),
                List.copyOf(open),
                tree.discardedBound(),
                run.work().nodes(),
                tree.work());
    }
}
