package org.ossbba.engine.store;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes or reads the warm starts of regions. One goes through one list of regions, once and in order, since a start may refer
 * to those before it.
 *
 * @param <S> the kind of start
 */
public final class WarmStarts<S> {
    private static final double[] NONE = {};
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

    public WarmStarts(Layout<S> layout) {
        this.layout = layout;
    }

    /** Returns no numbers for a region that has no start. */
    @SuppressWarnings("ReferenceEquality") // Siblings share one start.
    public double[] write(@Nullable S start) {
        if (start == null) {
            return NONE;
        }
        if (start == last) {
            out.add(AS_BEFORE);
        } else {
            layout.write(start, out.add(LAYOUT));
        }
        last = start;
        return out.drain();
    }

    /** Returns the start of the next region, if it has one. */
    public @Nullable S read(Iterator<double[]> starts) {
        double[] numbers = starts.hasNext() ? starts.next() : NONE;
        if (numbers.length == 0) {
            return null;
        }
        NumberReader in = new NumberReader(numbers);
        int kind = in.integer();
        if (kind != AS_BEFORE) {
            last = kind == LAYOUT ? layout.read(in) : null;
        }
        return last;
    }

    /** What a process can spare for their numbers, beside the regions and the starts themselves. */
    static long affordableBytes() {
        return Runtime.getRuntime().maxMemory() / 16;
    }

    /** The first of them, until they have taken that many bytes. */
    static List<double[]> within(Iterable<double[]> starts, long mostBytes) {
        List<double[]> first = new ArrayList<>();
        int used = 0;
        long bytes = 0;
        for (Iterator<double[]> each = starts.iterator(); bytes < mostBytes && each.hasNext(); ) {
            double[] start = each.next();
            first.add(start);
            bytes += (long) Double.BYTES * start.length;
            used = start.length > 0 ? first.size() : used;
        }
        return first.subList(0, used);
    }
}
