package org.ossbba.engine.algebra;

import java.util.Arrays;
import org.ossbba.engine.limits.Clock;

/**
 * The factorisation U'DU of a symmetric matrix without pivoting, in place in its upper triangle; the lower is spoilt. It is ours because a
 * library's cannot be stopped at a time limit, and takes no matrix with a negative block.
 */
public final class Cholesky {
    private static final int PANEL = 16;

    private final double[][] matrix;

    /** Works in the given matrix, which the caller fills before each {@link #factor}. */
    public Cholesky(double[][] matrix) {
        this.matrix = matrix;
    }

    /** Whether {@code scale * matrix * scale + shift * I} is positive definite, for a diagonal scale. */
    public static boolean isPositiveDefinite(double[][] matrix, double[] scale, double shift, Clock clock) {
        int size = matrix.length;
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                scaled[i][j] = scale[i] * matrix[i][j] * scale[j];
            }
            scaled[i][i] += shift;
        }
        return new Cholesky(scaled).factor(size, clock);
    }

    /** Returns whether the first pivots were all positive and the others all negative. */
    public boolean factor(int positivePivots, Clock clock) {
        int size = matrix.length;
        double[][] weights = new double[Math.min(size, PANEL)][size];
        double[][] panel = new double[weights.length][];
        for (int first = 0; first < size; first += PANEL) {
            int count = Math.min(PANEL, size - first);
            // The rows above are read once for the whole panel.
            int above = count == PANEL ? first : 0;
            if (above > 0) {
                clock.check();
                System.arraycopy(matrix, first, panel, 0, count);
                for (int k = 0; k < above; k++) {
                    weigh(k, first, weights);
                }
                Products.multiply(panel, weights, matrix, 0, count, above, first, size, clock.parallel());
                Arrays.fill(weights[0], 0, above, 0);
            }
            for (int i = first; i < first + count; i++) {
                eliminate(i, above, weights[0]);
                if (!(i < positivePivots ? matrix[i][i] > 0 : matrix[i][i] < 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void weigh(int k, int first, double[][] weights) {
        for (int i = 0; i < PANEL; i++) {
            weights[i][k] = -matrix[k][first + i] / matrix[k][k];
        }
    }

    private void eliminate(int i, int from, double[] weights) {
        for (int k = from; k < i; k++) {
            weights[k] = -matrix[k][i] / matrix[k][k];
        }
        Kernels.combine(matrix[i], weights, matrix, i, i, matrix.length);
    }

    /** The smallest pivot over the largest. */
    public double pivotRatio() {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int i = 0; i < matrix.length; i++) {
            smallest = Math.min(smallest, matrix[i][i]);
            largest = Math.max(largest, matrix[i][i]);
        }
        return smallest / largest;
    }

    /** For a positive definite R'R, turns a symmetric Q into its form in the coordinates Rx, in place. */
    public double[][] whiten(double[][] form) {
        int size = matrix.length;
        for (int pass = 0; pass < 2; pass++) {
            for (double[] row : form) {
                forward(row);
                for (int i = 0; i < size; i++) {
                    row[i] /= Math.sqrt(matrix[i][i]);
                }
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    double entry = form[i][j];
                    form[i][j] = form[j][i];
                    form[j][i] = entry;
                }
            }
        }
        return form;
    }

    /** Returns R'v: the linear form in x that is v in the coordinates Rx. */
    public double[] unwhiten(double[] v) {
        double[] form = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            Kernels.add(form, v[i] / Math.sqrt(matrix[i][i]), matrix[i], i, v.length);
        }
        return form;
    }

    private void forward(double[] x) {
        for (int i = 0; i < matrix.length; i++) {
            Kernels.add(x, -x[i] / matrix[i][i], matrix[i], i + 1, matrix.length);
        }
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] x) {
        int size = matrix.length;
        forward(x);
        for (int i = size - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < size; j++) {
                sum -= matrix[i][j] * x[j];
            }
            x[i] = sum / matrix[i][i];
        }
    }
}
