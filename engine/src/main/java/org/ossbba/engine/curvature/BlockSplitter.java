package org.ossbba.engine.curvature;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.Eigenpair;
import org.ossbba.engine.algebra.FullDecomposition;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.Lanczos;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Intervals;
import org.ossbba.spi.Linear;

/** Adds squares to a block until a Cholesky factorisation confirms that it is convex. */
final class BlockSplitter {
    /** Squares are a little heavier than their eigenvalues, which absorbs the error of the eigenvectors. */
    private static final double INFLATION = 1 + 1e-12;

    /** Bounds further apart than this say nothing about a variable's scale. */
    private static final double WIDEST = 1e12;

    private static final int SMALL = 60;
    private static final int LANCZOS_ROUNDS = 6;
    private static final double[] CONVEXITIES = {1e-2, 1e-5, 1e-9};

    private final Block block;
    private final Clock clock;
    private final int size;
    private final double[][] matrix;
    private final double[] widths;
    private final double[] units;
    /** How far the bounds keep each variable from zero. */
    private final double[] distances;
    /** The sum of the absolute values that went into each diagonal entry. */
    private final double[] magnitude;

    private final List<Direction> directions = new ArrayList<>();
    /** The curvature, as a share of the diagonal's magnitude, that rounding can fake. */
    private double rounding;

    private boolean definite;

    BlockSplitter(Block block, double[] lower, double[] upper, Clock clock) {
        this.block = block;
        this.clock = clock;
        matrix = block.matrix;
        size = matrix.length;
        rounding = 4e-15 + 3e-16 * size;
        widths = new double[size];
        units = new double[size];
        distances = new double[size];
        magnitude = new double[size];
        for (int k = 0; k < size; k++) {
            widths[k] = upper[block.variables[k]] - lower[block.variables[k]];
            units[k] = Split.unit(lower[block.variables[k]], upper[block.variables[k]]);
            distances[k] = Math.max(lower[block.variables[k]], -upper[block.variables[k]]);
            magnitude[k] = Math.abs(matrix[k][k]);
        }
    }

    /** Leaves the convex part in the block, and returns the squares. */
    List<Direction> split() {
        if (size == 1) {
            definite = true;
            block.root[0] = Math.sqrt(magnitude[0]);
            block.convexity[0] = matrix[0][0];
            Linear variable = Linear.builder().add(1, block.variables[0]).build();
            return matrix[0][0] > 0 ? List.of() : List.of(new Direction(magnitude[0], variable));
        }
        // A factorisation fails late on a large block with little negative curvature, so look for that first.
        boolean confirmed = size <= SMALL && isConvex();
        for (int round = 0; !confirmed; round++) {
            addSquares(round);
            confirmed = isConvex();
        }
        for (int k = 0; k < size; k++) {
            block.root[k] = Math.sqrt(magnitude[k]);
        }
        if (directions.isEmpty()) {
            measureConvexity();
        }
        return directions;
    }

    /** Whether nothing but rounding is left in the block. */
    boolean isUsedUp() {
        if (size == 1) {
            return matrix[0][0] <= 0;
        }
        // Dropping a convex remainder only lowers the function, so bounds stay valid.
        for (int k = 0; k < size; k++) {
            if (matrix[k][k] > 4 * (INFLATION - 1) * magnitude[k]) {
                return false;
            }
        }
        return true;
    }

    double neglected() {
        double sum = 0;
        for (int k = 0; k < size && !definite; k++) {
            sum += 2 * rounding * Intervals.times(magnitude[k], widths[k] * widths[k]);
        }
        return sum;
    }

    private void addSquares(int round) {
        // Widths give the directions that suit the search. Later rounds look as closely as the confirmation does.
        double[] scale = round == 0 ? byWidth() : byDiagonal();
        double[][] scaled = new double[size][size];
        double largest = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled[i][j] = scale[i] * matrix[i][j] * scale[j];
            }
            largest = Math.max(largest, Kernels.largest(scaled[i], size));
        }
        for (double[] row : scaled) {
            Kernels.scale(row, 1 / largest, size);
        }
        List<Eigenpair> pairs = round < LANCZOS_ROUNDS
                ? Lanczos.negativePairs(scaled, size <= SMALL ? size : 30 << round, clock)
                : FullDecomposition.negativePairs(scaled);
        for (Eigenpair pair : pairs) {
            if (round == 0 || pair.value() * largest < -rounding / 2) {
                addSquare(-pair.value() * largest * INFLATION, pair.vector(), scale);
            }
        }
        if (round >= LANCZOS_ROUNDS) {
            // Ends the loop for any finite matrix, at the price of a larger charge.
            rounding *= 10;
            if (rounding > 1e3) {
                throw new ArithmeticException("the curvature of a quadratic function overflows");
            }
        }
    }

    private void addSquare(double weight, double[] scaledVector, double[] scale) {
        clock.check();
        double[] vector = new double[size];
        Linear.Builder form = Linear.builder();
        for (int k = 0; k < size; k++) {
            vector[k] = scaledVector[k] / scale[k];
            form.add(vector[k], block.variables[k]);
        }
        for (int i = 0; i < size; i++) {
            Kernels.add(matrix[i], weight * vector[i], vector, 0, size);
            magnitude[i] += weight * vector[i] * vector[i];
        }
        directions.add(new Direction(weight, form.build()));
    }

    private double[] byWidth() {
        double widest = 1;
        for (double unit : units) {
            widest = unit < WIDEST ? Math.max(widest, unit) : widest;
        }
        double[] scale = new double[size];
        for (int k = 0; k < size; k++) {
            scale[k] = units[k] < WIDEST ? Math.max(1e-20 * widest, units[k]) : Math.max(widest, distances[k]);
        }
        return scale;
    }

    private double[] byDiagonal() {
        double[] scale = new double[size];
        for (int k = 0; k < size; k++) {
            double entry = magnitude[k] > 0 ? magnitude[k] : Kernels.largest(matrix[k], size);
            scale[k] = entry > 0 ? 1 / Math.sqrt(entry) : 1;
        }
        return scale;
    }

    private boolean isConvex() {
        for (int k = 0; k < size; k++) {
            // A zero diagonal beside other entries is negative curvature, however small they are.
            if (magnitude[k] == 0 && Kernels.largest(matrix[k], size) > 0) {
                if (rounding < 1e-12 + 3e-15 * size) {
                    return false;
                }
                magnitude[k] = Kernels.largest(matrix[k], size);
            }
        }
        return Cholesky.isPositiveDefinite(matrix, byDiagonal(), rounding, clock);
    }

    private void measureConvexity() {
        double[] scale = byDiagonal();
        for (double convexity : CONVEXITIES) {
            if (Cholesky.isPositiveDefinite(matrix, scale, -2 * convexity, clock)) {
                definite = true;
                for (int k = 0; k < size; k++) {
                    block.convexity[k] = convexity * magnitude[k];
                }
                return;
            }
        }
    }
}
