package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * A problem over one box, in coordinates y in [-1, 1] for the variables that are not fixed. One more coordinate, the
 * last, is always 1, so that every function is linear in the matrix Y = yy'.
 */
public final class ScaledBox {
    /** An equality known less exactly than this is left out. */
    private static final double LARGEST_ERROR = 1e-9;

    /** The number of coordinates apart from the last, and so the index of that one. */
    public final int size;

    public final int[] variableOf;
    /** For each variable its coordinate, which for a fixed one is the last. */
    final int[] coordinateOf;

    final double[] centre;
    final double[] radius;
    /** For a coordinate that takes only the values -1 and 1, how far below 1 its square may be rounded; else NaN. */
    final double[] endError;

    final Form objective;
    /** Two for each quadratic row, each at least 0 on the feasible set; null for a side that is infinite. */
    final @Nullable Form[] sides;
    /** Rows h with h'y = 0, orthonormal in all but the last entry. */
    final double[][] equalities;
    /** The most by which a feasible point can miss each of them. */
    final double[] equalityErrors;

    /** The function {@code sum of coefficients[k] * Y[first[k]][second[k]]}, in units of its scale. */
    static final class Form {
        final int[] first;
        final int[] second;
        final double[] coefficients;
        final double scale;
        /** Bounds the rounding error of its value anywhere in the cube. */
        final double error;

        private Form(int[] first, int[] second, double[] coefficients, double scale, double error) {
            this.first = first;
            this.second = second;
            this.coefficients = coefficients;
            this.scale = scale;
            this.error = error;
        }

        /** Reads the upper triangle. */
        double valueAt(double[][] matrix) {
            double sum = 0;
            for (int k = 0; k < first.length; k++) {
                sum += coefficients[k] * matrix[first[k]][second[k]];
            }
            return sum;
        }

        /** Adds a multiple of twice its symmetric matrix. */
        void addTo(double[][] matrix, double factor) {
            for (int k = 0; k < first.length; k++) {
                matrix[first[k]][second[k]] += factor * coefficients[k];
                matrix[second[k]][first[k]] += factor * coefficients[k];
            }
        }
    }

    public ScaledBox(Problem problem, double[] lower, double[] upper, boolean[] twoValued) {
        centre = new double[problem.size()];
        radius = new double[problem.size()];
        coordinateOf = new int[problem.size()];
        int count = 0;
        for (int j = 0; j < centre.length; j++) {
            count += lower[j] < upper[j] ? 1 : 0;
        }
        size = count;
        variableOf = new int[size];
        endError = new double[size];
        for (int j = 0, a = 0; j < centre.length; j++) {
            centre[j] = (lower[j] + upper[j]) / 2;
            coordinateOf[j] = lower[j] < upper[j] ? a : size;
            if (lower[j] < upper[j]) {
                radius[j] = Math.nextUp(Math.max(upper[j] - centre[j], centre[j] - lower[j]));
                boolean ends = twoValued[j] || (problem.integer()[j] && upper[j] - lower[j] == 1);
                endError[a] = ends ? 8 * Kernels.EPSILON * reach(j) / radius[j] : Double.NaN;
                variableOf[a++] = j;
            }
        }
        double[][] scratch = new double[size + 1][size + 1];
        objective = formOf(problem.objective(), 1, 0, scratch);
        sides = new Form[2 * problem.quadraticRows().size()];
        for (int k = 0; k < sides.length; k++) {
            Constraint row = problem.quadraticRows().get(k / 2);
            double side = k % 2 == 0 ? row.lower() : row.upper();
            sides[k] = Double.isFinite(side) ? formOf(row.body(), k % 2 == 0 ? 1 : -1, side, scratch) : null;
        }
        double[][] rows = new double[problem.linearRows().size()][];
        equalityErrors = new double[rows.length];
        int kept = 0;
        for (Constraint row : problem.linearRows()) {
            kept += addEquality(row, rows, kept) ? 1 : 0;
        }
        equalities = Arrays.copyOf(rows, kept);
    }

    private double reach(int variable) {
        return Math.abs(centre[variable]) + radius[variable];
    }

    /** Makes {@code sign * (function - side)}, with a zero matrix to work in. */
    private Form formOf(Quadratic function, int sign, double side, double[][] sum) {
        Linear linear = function.linear();
        double magnitude = 0;
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.variable(k);
            sum[coordinateOf[j]][size] += linear.coefficient(k) * radius[j];
            sum[size][size] += linear.coefficient(k) * centre[j];
            magnitude += Math.abs(linear.coefficient(k)) * reach(j);
        }
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            double q = function.coefficient(k);
            sum[Math.min(coordinateOf[i], coordinateOf[j])][coordinateOf[j]] += q * radius[i] * radius[j];
            sum[coordinateOf[i]][size] += q * radius[i] * centre[j];
            sum[coordinateOf[j]][size] += q * centre[i] * radius[j];
            sum[size][size] += q * centre[i] * centre[j];
            magnitude += Math.abs(q) * reach(i) * reach(j);
        }
        sum[size][size] += linear.constant() - side;
        int terms = linear.size() + 3 * function.size() + 1;
        int[] first = new int[terms];
        int[] second = new int[terms];
        double[] coefficients = new double[terms];
        int count = 0;
        for (int a = 0; a <= size; a++) {
            for (int b = a; b <= size; b++) {
                if (sum[a][b] != 0 || a == size) {
                    first[count] = a;
                    second[count] = b;
                    coefficients[count++] = sum[a][b];
                    sum[a][b] = 0;
                }
            }
        }
        double scale = Math.max(1e-30, Math.sqrt(Kernels.dot(coefficients, coefficients, count - 1)));
        Kernels.scale(coefficients, sign / scale, count);
        double error = Kernels.EPSILON
                * ((function.size() + linear.size() + 8) * magnitude
                        + 4 * (Math.abs(linear.constant()) + Math.abs(side)));
        return new Form(
                Arrays.copyOf(first, count),
                Arrays.copyOf(second, count),
                Arrays.copyOf(coefficients, count),
                scale,
                error / scale);
    }

    private boolean addEquality(Constraint equality, double[][] rows, int count) {
        Linear linear = equality.body().linear();
        double[] row = new double[size + 1];
        row[size] = -equality.lower();
        double magnitude = Math.abs(row[size]);
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.variable(k);
            row[coordinateOf[j]] += linear.coefficient(k) * radius[j];
            row[size] += linear.coefficient(k) * centre[j];
            magnitude += Math.abs(linear.coefficient(k)) * reach(j);
        }
        double error = Kernels.EPSILON * (linear.size() + 2) * magnitude;
        double[] weights = new double[count];
        for (int pass = 0; pass < 2 && count > 0; pass++) {
            Kernels.removeParts(row, rows, count, size, weights);
            for (int k = 0; k < count; k++) {
                magnitude += Math.abs(weights[k]) * (Math.sqrt(size) + Math.abs(rows[k][size]));
                error += Math.abs(weights[k]) * equalityErrors[k];
            }
            error += Kernels.EPSILON * (count + 1) * magnitude;
        }
        double length = Math.sqrt(Kernels.dot(row, row, size));
        if (!(error < LARGEST_ERROR * length)) {
            return false;
        }
        Kernels.scale(row, 1 / length, size + 1);
        rows[count] = row;
        equalityErrors[count] = error / length;
        return true;
    }
}
