package org.ossbba.certificate;

import java.util.Arrays;

/**
 * The quadratic terms x'Mx of some variables that no term couples to any other.
 *
 * <p>M is the exact sum of the terms that were added, and {@code matrix} is that sum as rounded. The magnitude of entry
 * (i, j) is at most {@code root[i] * root[j]}, so all errors are stated in those units.
 */
final class Block {
    /** Negative curvature beyond this share of the entries is no rounding, and is refused, not charged. */
    private static final double MOST_NEGATIVE = 1e-6;

    private final int[] variables;
    private final int size;
    private final double[][] matrix;
    private final double[] root;
    private final double[] local;
    private final double[] image;
    /** First the magnitudes of the entries, then room for factorisations, and at last nothing. */
    private double[][] scratch;
    /** The most roundings that a term of an entry has passed through. */
    private long roundings = 4;
    /** Proved: t'Mt is at least the sum of curvature[j] t[j]^2, for all t. */
    private final double[] curvature;

    Block(int[] variables) {
        this.variables = variables;
        size = variables.length;
        matrix = new double[size][size];
        scratch = new double[size][size];
        root = new double[size];
        curvature = new double[size];
        local = new double[size];
        image = new double[size];
    }

    /** Adds a term of the model, which has passed through two roundings at most. Each pair of variables has at most one. */
    void addTerm(double coefficient, int first, int second) {
        add(coefficient, Arrays.binarySearch(variables, first), Arrays.binarySearch(variables, second));
    }

    /** Adds the product of two linear forms, without their constants. */
    void addProduct(double coefficient, Form left, Form right) {
        int[] rows = placesOf(left);
        int[] columns = placesOf(right);
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < columns.length; b++) {
                add(coefficient * left.coefficients[a] * right.coefficients[b], rows[a], columns[b]);
            }
        }
        roundings += 2;
    }

    private int[] placesOf(Form form) {
        int[] places = new int[form.variables.length];
        for (int k = 0; k < places.length; k++) {
            places[k] = Arrays.binarySearch(variables, form.variables[k]);
            if (places[k] < 0) {
                throw new Flaw("an axis joins variables that the objective does not couple");
            }
        }
        return places;
    }

    /** Fills the upper triangle alone. */
    private void add(double coefficient, int i, int j) {
        double entry = i == j ? coefficient : coefficient / 2;
        matrix[Math.min(i, j)][Math.max(i, j)] += entry;
        scratch[Math.min(i, j)][Math.max(i, j)] += Math.abs(entry);
    }

    /**
     * Ends the adding, and proves as much of the claimed curvature as rounding allows.
     *
     * @param claimed for each of the model's variables, and not negative
     * @return false if the claim is clearly false
     */
    boolean proveConvex(double[] claimed) {
        if (!findRoots()) {
            return false;
        }
        // A factorisation that runs to its end is exact for a matrix whose entries differ by size + 1 roundings of
        // sqrt(b[i][i] b[j][j]) (Demmel; Rump, Verification of positive definiteness, 2006), and here b[i][i] is little
        // more than root[i]^2. No eigenvalue moves by more than the size times the largest error of an entry.
        double error = Rounding.share(size + roundings + 8);
        for (double shift = 4 * error; shift <= MOST_NEGATIVE; shift *= 16) {
            if (factorises(claimed, shift)) {
                for (int k = 0; k < size; k++) {
                    curvature[k] = claimed[variables[k]] - (shift + size * error) * root[k] * root[k];
                }
                scratch = new double[0][];
                return true;
            }
        }
        return false;
    }

    private boolean findRoots() {
        for (int i = 0; i < size; i++) {
            root[i] = Math.sqrt(scratch[i][i]);
        }
        double ratio = 1;
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                matrix[j][i] = matrix[i][j];
                ratio = Math.max(ratio, scratch[i][j] / (root[i] * root[j]));
            }
        }
        for (int i = 0; i < size; i++) {
            root[i] *= Math.sqrt(ratio);
        }
        // The ratio is near 1 for a convex form, and not even finite if a variable has no square.
        return ratio <= 1e6;
    }

    /** Whether Cholesky's method finds R'R = b = matrix - diag(claimed) + shift * diag(root)^2, row by row. */
    private boolean factorises(double[] claimed, double shift) {
        for (int i = 0; i < size; i++) {
            double[] row = scratch[i];
            System.arraycopy(matrix[i], i, row, i, size - i);
            row[i] += shift * root[i] * root[i] - claimed[variables[i]];
            for (int k = 0; k < i; k++) {
                local[k] = -scratch[k][i];
            }
            addRows(row, local, scratch, i, i);
            if (!(row[i] > 0)) {
                return false;
            }
            double pivot = Math.sqrt(row[i]);
            for (int j = i + 1; j < size; j++) {
                row[j] /= pivot;
            }
        }
        return true;
    }

    /** The most roundings that a term passes through on its way out of {@link #addTo}. */
    long roundings() {
        return roundings + 2L * size + 4;
    }

    /** Adds a positive multiple of x'Mx = 2 c'Mx - c'Mc + (x - c)'M(x - c), at the centre c. */
    void addTo(Lagrangian sum, double factor) {
        double reach = 0;
        for (int k = 0; k < size; k++) {
            local[k] = sum.centre[variables[k]];
            image[k] = 0;
            reach += root[k] * Math.abs(local[k]);
        }
        addRows(image, local, matrix, size, 0);
        double value = 0;
        for (int k = 0; k < size; k++) {
            value += image[k] * local[k];
            sum.addSlope(variables[k], 2 * factor * image[k], 2 * factor * root[k] * reach);
            sum.addCurvature(variables[k], factor * curvature[k]);
        }
        sum.addConstant(-factor * value, factor * reach * reach);
    }

    /** Adds weights[k] * rows[k] for each k below the count, from one column on. Four to a pass spare the memory. */
    private static void addRows(double[] sum, double[] weights, double[][] rows, int count, int from) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            double a = weights[k];
            double b = weights[k + 1];
            double c = weights[k + 2];
            double d = weights[k + 3];
            double[] p = rows[k];
            double[] q = rows[k + 1];
            double[] r = rows[k + 2];
            double[] s = rows[k + 3];
            for (int j = from; j < sum.length; j++) {
                sum[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
            }
        }
        for (; k < count; k++) {
            for (int j = from; j < sum.length; j++) {
                sum[j] += weights[k] * rows[k][j];
            }
        }
    }
}
