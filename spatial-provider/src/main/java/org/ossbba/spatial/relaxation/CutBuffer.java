package org.ossbba.spatial.relaxation;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.LinearRow;

/**
 * Builds an inequality {@code sum + constant >= 0} over the columns, and keeps it valid in floating point: each rounding
 * error is tracked, and charged to the constant through the column's bounds.
 */
public final class CutBuffer {
    private static final double LARGEST = 1e20;

    public final double[] lower;
    public final double[] upper;
    public final int[] indices;
    public final double[] coefficients;
    public int size;

    private final Columns columns;
    private final int[] place;
    private final double[] errors;
    private double constant;
    private double constantError;
    private boolean usable;

    /** Reads the bounds of all columns from these arrays, as they are at each call. */
    public CutBuffer(Columns columns, double[] lower, double[] upper) {
        this.columns = columns;
        this.lower = lower;
        this.upper = upper;
        indices = new int[columns.size()];
        coefficients = new double[columns.size()];
        errors = new double[columns.size()];
        place = new int[columns.size()];
    }

    public void clear() {
        size = 0;
        constant = 0;
        constantError = 0;
        usable = true;
    }

    /** Gives up on the inequality. */
    public void reject() {
        usable = false;
    }

    /** Adds {@code a * b} times a column. */
    public void add(double a, double b, int column) {
        add(a * b, column, productError(a, b));
    }

    /** Adds a multiple of a column, known to within an error. */
    public void add(double coefficient, int column, double error) {
        if (coefficient == 0 && error == 0) {
            return;
        }
        int k = place[column];
        if (k >= size || indices[k] != column) {
            k = size++;
            place[column] = k;
            indices[k] = column;
            coefficients[k] = 0;
            errors[k] = 0;
        }
        errors[k] += error + sumError(coefficients[k], coefficient);
        coefficients[k] += coefficient;
    }

    /** Adds {@code a * b}. */
    public void addConstant(double a, double b) {
        constantError += productError(a, b) + sumError(constant, a * b);
        constant += a * b;
    }

    public boolean hasProduct(int i, int j) {
        return columns.of(i, j) >= 0;
    }

    /** Adds {@code weight * (x[i] - a) * (x[j] - b)}. */
    public void addProduct(double weight, int i, double a, int j, double b) {
        int column = columns.of(i, j);
        if (column < 0) {
            reject();
            return;
        }
        add(weight, column, 0.0);
        addEstimate(-weight, i, a, j, b);
    }

    /** Adds a multiple of the plane that touches {@code x[i] * x[j]} at (a, b). */
    public void addEstimate(double weight, int i, double a, int j, double b) {
        add(weight, b, i);
        add(weight, a, j);
        constantError += productError(weight, a) * Math.abs(b);
        addConstant(-weight * a, b);
    }

    private static double productError(double a, double b) {
        return Math.abs(a) == 1 || Math.abs(b) == 1 ? 0 : Kernels.EPSILON * Math.abs(a * b);
    }

    /** Knuth's exact error of a sum. */
    private static double sumError(double a, double b) {
        double sum = a + b;
        double second = sum - a;
        return 2 * Math.abs((a - (sum - second)) + (b - second));
    }

    /** Charges the errors, and returns whether there is an inequality. */
    public boolean finish() {
        for (int k = 0; k < size && usable; k++) {
            double least = lower[indices[k]];
            double most = upper[indices[k]];
            usable = Math.abs(coefficients[k]) < LARGEST;
            if (errors[k] == 0) {
                continue;
            }
            if (most - least < 1e9) {
                constantError += errors[k] * Math.max(-least, most);
            } else {
                // With one bound, the coefficient itself can lean to the safe side.
                double lean = errors[k] + Kernels.EPSILON * Math.abs(coefficients[k]);
                coefficients[k] += -least <= most ? lean : -lean;
                constantError += 3 * lean * Math.abs(-least <= most ? least : most);
            }
            errors[k] = 0;
        }
        return usable && Math.abs(constant) + constantError < LARGEST;
    }

    /** Moves the terms with coefficients under this share of the largest into the constant, where bounds allow. */
    public void dropTinyTerms(double share) {
        double tiny = share * Kernels.largest(coefficients, size);
        int kept = 0;
        for (int k = 0; k < size; k++) {
            int column = indices[k];
            double end = coefficients[k] == 0 ? 0 : coefficients[k] > 0 ? upper[column] : lower[column];
            if ((Math.abs(coefficients[k]) < tiny || lower[column] == upper[column]) && Math.abs(end) < 1e9) {
                addConstant(coefficients[k], end);
            } else {
                indices[kept] = column;
                coefficients[kept++] = coefficients[k];
            }
        }
        size = kept;
    }

    /** The least that the sum may be, after {@link #finish}. */
    public double side() {
        return constantError == 0 ? -constant : Math.nextDown(-constant - constantError);
    }

    /** By how much a point misses the inequality. */
    public double violation(double[] point) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += coefficients[k] * point[indices[k]];
        }
        return side() - sum;
    }

    public LinearRow toRow() {
        return new LinearRow(
                Arrays.copyOf(indices, size), Arrays.copyOf(coefficients, size), side(), Double.POSITIVE_INFINITY);
    }

    /** A variable's bound, for use as a coefficient. One that is too large for that rejects the inequality. */
    public double end(int variable, boolean ofUpper) {
        double end = ofUpper ? upper[variable] : lower[variable];
        if (!(Math.abs(end) <= Cut.LARGEST_BOUND)) {
            reject();
        }
        return end;
    }
}
