package org.ossbba.engine.search;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Regions seen as their numbers, which are made one region at a time: a search may have filled half the memory.
 *
 * @param <R> the kind of region
 */
final class Written<R extends Region> extends AbstractCollection<double[]> {
    private final List<R> regions;
    private final Supplier<Function<R, double[]>> writers;

    /** Without their warm starts. */
    Written(List<R> regions) {
        this(regions, () -> Region::toNumbers);
    }

    Written(List<R> regions, Supplier<Function<R, double[]>> writers) {
        this.regions = regions;
        this.writers = writers;
    }

    @Override
    public Iterator<double[]> iterator() {
        return regions.stream().map(writers.get()).iterator();
    }

    @Override
    public int size() {
        return regions.size();
    }
}
