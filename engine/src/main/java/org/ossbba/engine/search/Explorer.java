package org.ossbba.engine.search;

import java.util.List;
import java.util.stream.Stream;
import org.ossbba.engine.store.SavedTree;

/**
 * The part of the search that varies: how a region is bounded and split. Each thread has its own, and what it does may
 * depend only on the calls that it got, never on time or on other threads.
 *
 * @param <R> its kind of region
 */
public interface Explorer<R extends Region> {
    /**
     * Accounts for every part of the region through {@link Frontier#open}, {@link Frontier#close} or {@link
     * Frontier#abandon}; only a part that is proved infeasible may simply vanish. If it throws {@link org.ossbba.engine.limits.Stopped}, the
     * region stays open.
     */
    void explore(R region, Frontier<R> frontier);

    /** Makes the regions of a tree that came from the same space. Any explorer of it can explore them. */
    List<R> restore(SavedTree tree);

    /** The numbers of their warm starts, in turn. Another thread may ask while this explorer is at work. */
    default Stream<double[]> startsOf(Stream<R> regions) {
        return Stream.empty();
    }

    /** Takes over what another thread's has found out. It is called between rounds, when neither is at work. */
    default void learnFrom(Explorer<R> other) {}

    /** Roughly the arithmetic operations so far. The search uses them as a clock that never varies between runs. */
    long work();

    long relaxations();

    long iterations();
}
