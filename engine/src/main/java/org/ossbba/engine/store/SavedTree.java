package org.ossbba.engine.store;

import java.util.List;

/**
 * What is left of a tree. The optimum is at least the least of its discarded bound and its regions' optima.
 *
 * @param name tells it from the other trees of the same search
 * @param space the {@link Fingerprint} of whatever gives its regions their meaning
 * @param regions each as its own class writes it
 * @param starts the {@link WarmStarts} of its first regions. They may be cut short anywhere.
 */
public record SavedTree(
        String name,
        String space,
        double discardedBound,
        long nodes,
        long work,
        List<double[]> regions,
        Iterable<double[]> starts) {
    /** With no warm starts. */
    public SavedTree(String name, String space, double discardedBound, long nodes, long work, List<double[]> regions) {
        this(name, space, discardedBound, nodes, work, regions, List.of());
    }
}
