package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** The function {@code sign * (quadratic - side)} in a box's coordinates, as a linear function of Y in units of its scale. */
final class ScaledForm {
    /** With more than this share of the entries, whole rows are faster than a list. */
    private static final double DENSE = 0.1;

    final double scale;

    /** Bounds the rounding error of its value anywhere in the cube. */
    final double error;

    final double constant;

    /** The upper triangle as a list, if it is sparse. */
    private final int[] first;

    private final int[] second;
    private final double[] coefficients;

    /** Twice its symmetric matrix, if it is dense. */
    private final double[][] twice;

    /** Takes a zero matrix to work in, and leaves it so. */
    ScaledForm(ScaledBox box, Quadratic function, int sign, double side, double[][] sum) {
        int size = box.size;
        Linear linear = function.linear();
        double magnitude = 0;
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.variable(k);
            sum[box.coordinateOf[j]][size] += linear.coefficient(k) * box.radius[j];
            sum[size][size] += linear.coefficient(k) * box.centre[j];
            magnitude += Math.abs(linear.coefficient(k)) * box.reach(j);
        }
        for (int k = 0; k < function.size(); k++) {
            magnitude += addTerm(box, function.coefficient(k), function.first(k), function.second(k), sum);
        }
        sum[size][size] += linear.constant() - side;
        scale = lengthOf(sum);
        constant = sign * sum[size][size] / scale;
        error = Kernels.EPSILON
                * ((function.size() + linear.size() + 8) * magnitude
                        + 4 * (Math.abs(linear.constant()) + Math.abs(side)))
                / scale;
        boolean dense = function.size() > DENSE * size * size;
        int terms = dense ? 0 : linear.size() + 3 * function.size() + 1;
        twice = new double[dense ? size + 1 : 0][size + 1];
        int[] rows = new int[terms];
        int[] columns = new int[terms];
        double[] entries = new double[terms];
        int count = 0;
        for (int a = 0; a <= size; a++) {
            Kernels.scale(sum[a], sign / scale, size + 1);
            for (int b = a; b <= size; b++) {
                if (dense) {
                    twice[a][b] += sum[a][b];
                    twice[b][a] += sum[a][b];
                } else if (sum[a][b] != 0) {
                    rows[count] = a;
                    columns[count] = b;
                    entries[count++] = sum[a][b];
                }
            }
            Arrays.fill(sum[a], 0);
        }
        first = Arrays.copyOf(rows, count);
        second = Arrays.copyOf(columns, count);
        coefficients = Arrays.copyOf(entries, count);
    }

    /** Returns the term's magnitude. */
    private static double addTerm(ScaledBox box, double q, int i, int j, double[][] sum) {
        int a = box.coordinateOf[i];
        int b = box.coordinateOf[j];
        sum[Math.min(a, b)][b] += q * box.radius[i] * box.radius[j];
        sum[a][box.size] += q * box.radius[i] * box.centre[j];
        sum[b][box.size] += q * box.centre[i] * box.radius[j];
        sum[box.size][box.size] += q * box.centre[i] * box.centre[j];
        return Math.abs(q) * box.reach(i) * box.reach(j);
    }

    private static double lengthOf(double[][] sum) {
        double squares = 0;
        for (int a = 0; a + 1 < sum.length; a++) {
            squares += Kernels.dot(sum[a], sum[a], sum.length);
        }
        return Math.max(1e-30, Math.sqrt(squares));
    }

    /** The cost of {@link #valueAt} and {@link #addTo} together. */
    long work() {
        return 12L * first.length + 2L * twice.length * twice.length;
    }

    /** Reads the upper triangle of a matrix whose lower one is zero. */
    double valueAt(double[][] matrix) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += coefficients[k] * matrix[first[k]][second[k]];
        }
        for (int a = 0; a < twice.length; a++) {
            sum += Kernels.dot(twice[a], matrix[a], twice.length) - twice[a][a] * matrix[a][a] / 2;
        }
        return sum;
    }

    /** Adds a multiple of twice its symmetric matrix. */
    void addTo(double[][] matrix, double factor) {
        for (int k = 0; k < first.length; k++) {
            matrix[first[k]][second[k]] += factor * coefficients[k];
            matrix[second[k]][first[k]] += factor * coefficients[k];
        }
        for (int a = 0; a < twice.length; a++) {
            Kernels.add(matrix[a], factor, twice[a], 0, twice.length);
        }
    }
}
