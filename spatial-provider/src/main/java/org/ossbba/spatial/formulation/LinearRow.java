package org.ossbba.spatial.formulation;

import java.util.Arrays;

/** The row {@code lower <= sum of coefficients[k] * column[columns[k]] <= upper}. Nobody writes to its arrays. */
public final class LinearRow {
    public final int[] columns;
    public final double[] coefficients;
    public final double lower;
    public final double upper;

    public LinearRow(int[] columns, double[] coefficients, double lower, double upper) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
    }

    public int size() {
        return columns.length;
    }

    public double valueAt(double[] point) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += coefficients[k] * point[columns[k]];
        }
        return sum;
    }

    public double coefficientOf(int column) {
        int place = Arrays.binarySearch(columns, column);
        return place < 0 ? 0 : coefficients[place];
    }
}
