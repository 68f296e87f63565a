package org.ossbba.engine.search;

import java.util.AbstractList;
import java.util.List;

/**
 * Regions seen as their numbers, which are made one region at a time: a search may have filled half the memory.
 *
 * @param <R> the kind of region
 */
final class Written<R extends Region> extends AbstractList<double[]> {
    private final List<R> regions;

    Written(List<R> regions) {
        this.regions = regions;
    }

    @Override
    public double[] get(int index) {
        return regions.get(index).toNumbers();
    }

    @Override
    public int size() {
        return regions.size();
    }
}
