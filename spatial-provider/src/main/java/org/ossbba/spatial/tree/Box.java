package org.ossbba.spatial.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.search.RegionBytes;
import org.ossbba.spatial.branching.Branch;

/**
 * A node of the search. It shares its parent's bounds with its sibling, and holds only the one interval that differs.
 *
 * @param <S> what its relaxation starts from
 */
public final class Box<S> implements Region {
    private static final char KIND = 'V';

    final @Nullable S start;
    final int depth;
    /** The split that made it, or null if it has no parent here. */
    final @Nullable Branch branch;

    final boolean isUpperPart;

    private final double[] lower;
    private final double[] upper;
    private final double bound;
    private final int startBytes;

    /** A root. */
    public Box(double[] lower, double[] upper, double bound) {
        this(lower, upper, bound, 0, null, false, null, 0);
    }

    /** Keeps the arrays, which nobody may write to afterwards. */
    Box(
            double[] lower,
            double[] upper,
            double bound,
            int depth,
            @Nullable Branch branch,
            boolean isUpperPart,
            @Nullable S start,
            int startBytes) {
        this.lower = lower;
        this.upper = upper;
        this.bound = bound;
        this.depth = depth;
        this.branch = branch;
        this.isUpperPart = isUpperPart;
        this.start = start;
        this.startBytes = startBytes;
    }

    /** Reads what {@link #toBytes} wrote, for a problem with that many variables. */
    public static <S> Box<S> fromBytes(byte[] bytes, int variables) {
        RegionBytes stored = RegionBytes.read(KIND, bytes);
        return new Box<>(
                stored.array(variables),
                stored.array(variables),
                stored.bound(),
                (int) stored.count(),
                null,
                false,
                null,
                0);
    }

    @Override
    public byte[] toBytes() {
        Domain own = new Domain(lower, upper);
        loadInto(own);
        return RegionBytes.of(KIND, bound, depth, List.of(own.lowers(), own.uppers()));
    }

    void loadInto(Domain domain) {
        domain.reset(lower, upper);
        if (branch != null) {
            branch.apply(isUpperPart, domain);
        }
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public int bytes() {
        return 160 + 16 * lower.length + startBytes;
    }
}
