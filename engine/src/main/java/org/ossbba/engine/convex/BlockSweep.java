package org.ossbba.engine.convex;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.Products;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Parallel;

/**
 * Sweeps many pivots of a symmetric matrix at once. One at a time, each sweep reads the whole matrix from memory; in
 * panels, they become matrix products.
 */
final class BlockSweep {
    private static final int PANEL = 48;
    private static final int STRIP = 16;

    private final double[][] matrix;
    private final Parallel parallel;

    /** The panel's rows before and after its sweeps, and minus the first, transposed. */
    private final double[][] before;

    private final double[][] after;
    private final double[][] transposed;

    /** Where the panel's rows and columns cross. */
    private final double[][] corner = new double[PANEL][PANEL];

    private final int[] chosen = new int[PANEL];
    private final int[] pivots = new int[PANEL];
    long work;

    /** The matrix must have its rows up to a multiple of four beyond any order that is used. */
    BlockSweep(double[][] matrix, int capacity, Parallel parallel) {
        this.matrix = matrix;
        this.parallel = parallel;
        before = new double[PANEL][capacity];
        after = new double[PANEL][capacity];
        transposed = new double[Products.padded(capacity)][PANEL];
    }

    /** Sweeps, in their order, those candidates whose pivot is then large enough, and marks them. Reads the upper triangle. */
    void sweep(int order, int[] candidates, int count, double leastPivot, boolean[] done, Clock clock) {
        for (int first = 0; first < count; first += PANEL) {
            clock.check();
            int taken = invertCorner(candidates, first, Math.min(PANEL, count - first), leastPivot);
            if (taken > 0) {
                sweepPanel(order, taken);
            }
            for (int k = 0; k < taken; k++) {
                done[pivots[k]] = true;
            }
        }
        mirror(order);
    }

    /** Leaves the inverse of the chosen pivots' block in the corner, and returns how many they are. */
    private int invertCorner(int[] candidates, int first, int size, double leastPivot) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                int i = candidates[first + a];
                int j = candidates[first + b];
                corner[a][b] = matrix[Math.min(i, j)][Math.max(i, j)];
            }
        }
        int taken = 0;
        for (int p = 0; p < size; p++) {
            double[] row = corner[p];
            if (Math.abs(row[p]) > leastPivot) {
                double inverse = 1 / row[p];
                for (int a = 0; a < size; a++) {
                    if (a != p) {
                        double weight = row[a] * inverse;
                        Kernels.add(corner[a], -weight, row, 0, size);
                        corner[a][p] = weight;
                    }
                }
                Kernels.scale(row, inverse, size);
                row[p] = -inverse;
                chosen[taken] = p;
                pivots[taken++] = candidates[first + p];
            }
        }
        for (int a = 0; a < taken; a++) {
            for (int b = 0; b < taken; b++) {
                corner[a][b] = -corner[chosen[a]][chosen[b]];
            }
        }
        work += (long) taken * size * (size + 40);
        return taken;
    }

    private void sweepPanel(int order, int taken) {
        for (int k = 0; k < taken; k++) {
            int p = pivots[k];
            System.arraycopy(matrix[p], p, before[k], p, order - p);
            Arrays.fill(after[k], 0, order, 0);
        }
        for (int i = 0; i < order; i++) {
            gather(i, taken);
        }
        Products.multiply(after, corner, before, 0, Products.padded(taken), taken, 0, order, parallel);
        parallel.run((order + STRIP - 1) / STRIP, (long) taken * order * order / 2, new Parallel.Loop() {
            @Override
            public void run(int part) {
                int from = part * STRIP;
                int to = Math.min(from + STRIP, Products.padded(order));
                Kernels.multiply(matrix, transposed, after, from, to, taken, from, order);
            }
        });
        for (int k = 0; k < taken; k++) {
            for (int l = 0; l < taken; l++) {
                after[k][pivots[l]] = -corner[k][l];
            }
            System.arraycopy(after[k], 0, matrix[pivots[k]], 0, order);
        }
        for (int i = 0; i < order; i++) {
            scatter(i, taken);
        }
        work += (long) taken * order * (order / 2 + taken + 40) / 2;
    }

    private void gather(int i, int taken) {
        for (int k = 0; k < taken; k++) {
            if (i < pivots[k]) {
                before[k][i] = matrix[i][pivots[k]];
            }
            transposed[i][k] = -before[k][i];
        }
    }

    private void scatter(int i, int taken) {
        for (int k = 0; k < taken; k++) {
            matrix[i][pivots[k]] = after[k][i];
        }
    }

    /** Copies the upper triangle to the lower, in strips that stay in the cache. */
    private void mirror(int order) {
        for (int first = 0; first < order; first += STRIP) {
            for (int i = first + 1; i < order; i++) {
                mirrorRow(i, first, Math.min(i, first + STRIP));
            }
        }
        work += (long) order * order;
    }

    private void mirrorRow(int i, int from, int to) {
        double[] row = matrix[i];
        for (int j = from; j < to; j++) {
            row[j] = matrix[j][i];
        }
    }
}
