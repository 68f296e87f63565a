package org.ossbba.engine.algebra;

import java.util.Arrays;

/**
 * Takes a positive semidefinite matrix apart into terms {@code row * row' / row[pivot]}, the largest first, for as long as
 * the caller wants more. What is left stays positive semidefinite. For a definite matrix, {@link Cholesky} is faster.
 */
public final class PivotedCholesky {
    private final double[][] rest;
    private final double[] units;

    /**
     * Works in the given matrix, both triangles of which are filled.
     *
     * @param units what each diagonal entry is measured against; one that is not positive is never a pivot
     */
    public PivotedCholesky(double[][] matrix, double[] units) {
        rest = matrix;
        this.units = units;
    }

    /** The place of the largest diagonal entry that is left, or -1 if none is above that share of its unit. */
    public int nextPivot(double least) {
        int pivot = -1;
        double largest = least;
        for (int i = 0; i < rest.length; i++) {
            if (units[i] > 0 && rest[i][i] > largest * units[i]) {
                largest = rest[i][i] / units[i];
                pivot = i;
            }
        }
        return pivot;
    }

    /** Subtracts a pivot's term, and returns its row. */
    public double[] eliminate(int pivot) {
        double[] row = rest[pivot].clone();
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                Kernels.add(rest[i], -row[i] / row[pivot], row, 0, row.length);
                rest[i][pivot] = 0;
            }
        }
        Arrays.fill(rest[pivot], 0);
        return row;
    }
}
