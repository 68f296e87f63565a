package org.ossbba.engine.local;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Budget;

/** The last rows of a {@link SymmetricFactor}, where it has filled in so much that dense loops are several times faster. */
final class DenseTail {
    private static final int LEAST_SIZE = 24;
    private static final double LEAST_DENSITY = 0.6;

    /** Dense operations to one of the sparse part, in time. */
    private static final int SPEED = 3;

    /** Its first row, which is the factor's size if it has none. */
    final int first;

    private final double[][] rows;
    private final double[] scratch;

    /** @param counts of the entries in each column of the factor */
    DenseTail(int[] counts) {
        int size = 0;
        double entries = 0;
        for (int k = 1; k <= counts.length; k++) {
            entries += counts[counts.length - k];
            boolean worthwhile = counts[counts.length - k] >= (k - 1) / 2 && entries >= LEAST_DENSITY * k * (k - 1) / 2;
            size = k >= LEAST_SIZE && worthwhile ? k : size;
        }
        first = counts.length - size;
        rows = new double[size][0];
        scratch = new double[size];
    }

    double work() {
        return Math.pow(rows.length, 3) / 6 / SPEED + 3.0 * rows.length * rows.length;
    }

    /** Takes row i as the sparse columns left it, clears it, and returns what the tail takes off its pivot. */
    double eliminate(int i, double[] row, double[] inversePivot, Budget budget) {
        int length = i - first;
        if (rows[length].length < length) {
            rows[length] = new double[length];
        }
        double[] own = rows[length];
        for (int k = 0; k < length; k++) {
            scratch[k] = row[first + k] - Kernels.dot(rows[k], scratch, k);
            row[first + k] = 0;
            own[k] = scratch[k] * inversePivot[first + k];
        }
        budget.work += (long) length * length / 2 / SPEED + 6L * length;
        return Kernels.dot(own, scratch, length);
    }

    /** Solves L D L' x = b in place, over its own rows. */
    void solve(double[] vector, double[] inversePivot, Budget budget) {
        for (int k = 0; k < rows.length; k++) {
            scratch[k] = vector[first + k] - Kernels.dot(rows[k], scratch, k);
        }
        for (int k = 0; k < rows.length; k++) {
            scratch[k] *= inversePivot[first + k];
        }
        for (int k = rows.length - 1; k > 0; k--) {
            Kernels.add(scratch, -scratch[k], rows[k], 0, k);
        }
        System.arraycopy(scratch, 0, vector, first, rows.length);
        budget.work += (long) rows.length * rows.length / SPEED;
    }
}
