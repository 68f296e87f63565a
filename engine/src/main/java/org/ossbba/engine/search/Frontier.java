package org.ossbba.engine.search;

import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Points;

/**
 * What an explorer sees of the search.
 *
 * @param <R> its kind of region
 */
public interface Frontier<R extends Region> extends Points {
    /** Adds a region to be explored. A dive goes on with the one added last. */
    void open(R region);

    /** Tells a bound on the whole region being explored, which counts even if a limit ends its exploration. */
    default void raise(double bound) {}

    /** Discards a part whose bound has reached the cutoff. For a part cut away by the cutoff, that is its bound. */
    void close(double bound);

    /** Gives up on a part that can be neither closed nor split. Its bound limits what the search proves. */
    void abandon(double bound);

    /** Whether a listener wants {@link #outline} to be called for this region. */
    boolean wantsOutline();

    /** Sends the shadow of the region, as pairs of coordinates whose convex hull it is. */
    void outline(double[] corners, double bound, boolean closed);

    /**
     * For a region that is no part of the search: its points count, and nothing else does.
     *
     * @param <R> its kind of region
     */
    record Ignored<R extends Region>(Points points) implements Frontier<R> {
        @Override
        public Incumbent incumbent() {
            return points.incumbent();
        }

        @Override
        public boolean offer(double[] point, String source) {
            return points.offer(point, source);
        }

        @Override
        public void open(R region) {}

        @Override
        public void close(double bound) {}

        @Override
        public void abandon(double bound) {}

        @Override
        public boolean wantsOutline() {
            return false;
        }

        @Override
        public void outline(double[] corners, double bound, boolean closed) {}
    }
}
