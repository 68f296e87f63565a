package org.ossbba.engine.store;

import java.util.Collection;

/**
 * What is left of a tree. The optimum is at least the least of its discarded bound and its regions' optima.
 *
 * @param name tells it from the other trees of the same search
 * @param space the {@link Fingerprint} of whatever gives its regions their meaning
 * @param regions each as its own class writes it
 */
public record SavedTree(
        String name, String space, double discardedBound, long nodes, long work, Collection<double[]> regions) {}
