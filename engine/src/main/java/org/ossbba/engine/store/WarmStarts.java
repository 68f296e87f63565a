package org.ossbba.engine.store;

import org.jspecify.annotations.Nullable;

/**
 * Writes or reads the warm starts that follow the numbers of regions. One goes through one list of regions, once and in order,
 * since a start may refer to those before it.
 *
 * @param <S> the kind of start
 */
public final class WarmStarts<S> {
    private static final int AS_BEFORE = 0;

    /** A change to any layout takes the next number. Regions are whole without their starts, so other layouts are passed over. */
    private static final int LAYOUT = 1;

    /**
     * The numbers of one kind of start.
     *
     * @param <S> that kind
     */
    public interface Layout<S> {
        void write(S start, NumberWriter out);

        /** Returns null for one that was made for another relaxation. */
        @Nullable
        S read(NumberReader in);
    }

    private final Layout<S> layout;
    private final NumberWriter out = new NumberWriter();
    private @Nullable S last;
    private long writtenBytes;

    public WarmStarts(Layout<S> layout) {
        this.layout = layout;
    }

    /** Returns a region's numbers with its start behind them, unless the starts so far have taken that many bytes. */
    @SuppressWarnings("ReferenceEquality") // Siblings share one start.
    public double[] append(double[] region, @Nullable S start, long mostBytes) {
        if (start == null || writtenBytes >= mostBytes) {
            return region;
        }
        if (start == last) {
            out.add(AS_BEFORE);
        } else {
            layout.write(start, out.add(LAYOUT));
        }
        last = start;
        double[] numbers = out.drainAfter(region);
        writtenBytes += (long) Double.BYTES * (numbers.length - region.length);
        return numbers;
    }

    /** Returns the start, if there is one behind that many numbers of the region. */
    public @Nullable S read(double[] numbers, int regionLength) {
        if (numbers.length <= regionLength) {
            return null;
        }
        NumberReader in = new NumberReader(numbers, regionLength);
        int kind = in.integer();
        if (kind != AS_BEFORE) {
            last = kind == LAYOUT ? layout.read(in) : null;
        }
        return last;
    }
}
