package org.ossbba.engine.curvature;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.limits.Clock;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * The quadratic terms of a function as a convex form less a sum of squares: x'Qx = x'Mx - sum of w (c'x)^2.
 *
 * @param convex the form x'Mx
 * @param directions the squares, as few as Q has negative eigenvalues
 * @param neglected the most by which curvature at rounding level, left in the convex form, can lift one of its tangents
 *     above it within the bounds; infinite if there are none
 */
public record Split(ConvexForm convex, List<Direction> directions, double neglected) {
    /** A dense block of more variables than this takes gigabytes and minutes. */
    public static final int LARGEST_BLOCK = 5000;

    /**
     * Splits a multiple of a function's quadratic terms. Directions are judged in units of the bounds' widths, so by the
     * most that they can change the function.
     */
    public static Split of(Quadratic function, double factor, double[] lower, double[] upper, Clock clock) {
        List<Block> convex = new ArrayList<>();
        List<Direction> directions = new ArrayList<>();
        double neglected = 0;
        for (Block block : Block.of(function, factor)) {
            BlockSplitter splitter = new BlockSplitter(block, lower, upper, clock);
            directions.addAll(splitter.split());
            neglected += splitter.neglected();
            if (!splitter.isUsedUp()) {
                convex.add(block);
            }
        }
        return new Split(new ConvexForm(convex), List.copyOf(directions), neglected);
    }

    /**
     * The unit in which a variable is measured: the width of its bounds, but not so far below their size that dividing
     * by it would make terms that cancel.
     */
    public static double unit(double lower, double upper) {
        return Math.max(upper - lower, 1e-2 * Math.abs(lower));
    }

    /**
     * Whether the row {@code x'Qx + linear <= side} that this splits is a cone, and so convex: x'Mx - side &lt;= y^2, for
     * one y of fixed sign.
     *
     * @return that sign, or 0
     */
    public int coneSign(Linear linear, double side, double[] lower, double[] upper) {
        if (directions.size() != 1 || linear.size() > 0 || side > 0 || convex.isZero()) {
            return 0;
        }
        double[] range = IntervalPropagation.range(directions.get(0).form().toQuadratic(), lower, upper);
        return range[0] >= 0 ? 1 : range[1] <= 0 ? -1 : 0;
    }
}
