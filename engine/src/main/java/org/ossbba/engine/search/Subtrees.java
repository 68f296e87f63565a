package org.ossbba.engine.search;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.store.Assignment;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Work;

/**
 * Searches parts of a tree for the process that owns it, and leaves that tree's run as it was. Any number of threads may
 * ask at once. Explorers are used again, since they learn.
 *
 * @param <R> the kind of region
 */
public final class Subtrees<R extends Region> {
    /** Longer dives leave fewer open regions to send back. */
    private static final int LONGER_DIVES = 10;

    private final Run outer;
    private final Supplier<? extends Explorer<R>> explorers;
    private final int diveNodes;
    private final ArrayDeque<Explorer<R>> idle = new ArrayDeque<>();

    Subtrees(Run outer, Supplier<? extends Explorer<R>> explorers, int diveNodes) {
        this.outer = outer;
        this.explorers = explorers;
        this.diveNodes = LONGER_DIVES * diveNodes;
    }

    /** Searches a task's regions on the calling thread, until nothing is open or its budget is spent. */
    public SearchState search(SearchState task) {
        long start = System.nanoTime();
        double[] budget = Objects.requireNonNull(task.notes().get(Assignment.BUDGET));
        Run run = outer.nested((long) budget[1]);
        run.include(task, "cluster");
        Explorer<R> explorer = borrow();
        long relaxations = explorer.relaxations();
        long iterations = explorer.iterations();
        TreeSearch<R> tree = new TreeSearch<>(run, () -> explorer, diveNodes);
        tree.begin(explorer.restore(task.trees().get(0)));
        try {
            tree.resume(Long.MAX_VALUE, (work, bound) -> work > 0 && secondsSince(start) >= budget[0]);
        } catch (Stopped stopped) {
            if (stopped.limit() != Limit.NODES && stopped.limit() != Limit.MEMORY) {
                throw stopped;
            }
        }
        Work work = new Work(
                secondsSince(start),
                0,
                run.work().nodes(),
                0,
                explorer.relaxations() - relaxations,
                explorer.iterations() - iterations);
        TreeSearch.warmUpAfter(explorer.work());
        giveBack(explorer);
        // The explorers tell their assumptions to the run that they were made for.
        return new SearchState(
                Double.NEGATIVE_INFINITY, work, outer.assumptions(), run.points(), Map.of(), List.of(tree.save()));
    }

    private static double secondsSince(long start) {
        return 1e-9 * (System.nanoTime() - start);
    }

    private synchronized Explorer<R> borrow() {
        return idle.isEmpty() ? explorers.get() : idle.pop();
    }

    private synchronized void giveBack(Explorer<R> explorer) {
        idle.push(explorer);
    }
}
