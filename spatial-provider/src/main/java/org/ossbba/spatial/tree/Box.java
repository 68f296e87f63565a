package org.ossbba.spatial.tree;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.search.Region;

/**
 * A node of the search. It shares its parent's bounds with its sibling, and holds only the one interval that differs.
 *
 * @param <S> what its relaxation starts from
 */
public final class Box<S> implements Region {
    final @Nullable S start;
    final int depth;
    /** The split that made it, or null at the root. */
    final @Nullable Branch branch;

    final boolean isUpperPart;

    private final double[] lower;
    private final double[] upper;
    private final double bound;
    private final int startBytes;

    /**
     * Splits a variable's interval into a part up to one value and a part from another.
     *
     * @param downwards how far the lower part moves the relaxation's point, in the units of the pseudo-costs
     */
    public record Branch(int variable, double below, double above, double downwards, double upwards) {
        public void apply(boolean upperPart, double[] lower, double[] upper) {
            if (upperPart) {
                lower[variable] = above;
            } else {
                upper[variable] = below;
            }
        }
    }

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

    void copyBoundsTo(double[] lowers, double[] uppers) {
        System.arraycopy(lower, 0, lowers, 0, lower.length);
        System.arraycopy(upper, 0, uppers, 0, upper.length);
        if (branch != null) {
            branch.apply(isUpperPart, lowers, uppers);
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
