package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Clock;

/**
 * The augmented Lagrangian of the semidefinite relaxation of a box, as a function of a thin factor V with Y = V'V. The
 * factor is held row after row in one array. Its last column stays the first unit vector, so its first row is the point.
 */
final class AugmentedLagrangian {
    private static final double DROPPED_SLACK = 0.02;

    final ScaledBox box;
    final Triangles triangles;
    final int rank;
    /** The upper triangle of Y at the last evaluation. */
    final double[][] gram;
    /** Twice the matrix of the plain Lagrangian for the next multipliers, at the last evaluation. */
    final double[][] matrix;
    /** The multipliers of {@code 1 - Y[a][a] >= 0} for each coordinate, and then of the sides of the quadratic rows. */
    final double[] multipliers;

    double penalty;

    private final int order;
    private final double[] next;
    private final double[][] objective;
    private final double[][] factor;
    private final double[][] preconditioner;
    private final double[][] rows;
    private final double[] image;
    private final double[] weights;
    private final long evaluationWork;
    private double squaredChange;
    private long work;

    AugmentedLagrangian(ScaledBox box, Triangles triangles, int rank) {
        this.box = box;
        this.triangles = triangles;
        this.rank = rank;
        order = box.size + 1;
        gram = new double[order][order];
        matrix = new double[order][order];
        objective = new double[order][order];
        box.objective.addTo(objective, 1);
        multipliers = new double[box.size + box.sides.length];
        next = new double[multipliers.length];
        factor = new double[rank][order];
        preconditioner = new double[rank][rank];
        rows = new double[rank][order];
        image = new double[order];
        weights = new double[Math.max(rank, box.equalities.length)];
        long entries = 0;
        for (ScaledBox.Form side : box.sides) {
            entries += side == null ? 0 : side.first.length;
        }
        evaluationWork = 2L * order * rank * (order + box.equalities.length + 40) + 12 * entries;
    }

    /** Returns the value, and writes the gradient within the equalities. */
    double evaluate(double[] point, double[] gradient) {
        for (int k = 0; k < rank; k++) {
            System.arraycopy(point, k * order, factor[k], 0, order);
        }
        for (int a = 0; a < order; a++) {
            for (int k = 0; k < rank; k++) {
                weights[k] = factor[k][a];
            }
            Arrays.fill(gram[a], a, order, 0);
            Kernels.combine(gram[a], weights, factor, rank, a, order);
            System.arraycopy(objective[a], 0, matrix[a], 0, order);
        }
        squaredChange = triangles.penalise(gram, penalty, matrix) + penaliseOthers();
        double value = 0;
        for (int k = 0; k < rank; k++) {
            Arrays.fill(image, 0);
            Kernels.combine(image, factor[k], matrix, order, 0, order);
            value += Kernels.dot(image, factor[k], order) / 2;
            image[box.size] = 0;
            project(image);
            System.arraycopy(image, 0, gradient, k * order, order);
        }
        work += evaluationWork + 25L * triangles.count;
        // Whether an inequality is active or not, this is what its penalty adds to the plain Lagrangian.
        return value - squaredChange / (2 * penalty);
    }

    private double penaliseOthers() {
        double change = 0;
        for (int a = 0; a < box.size; a++) {
            double weight = multipliers[a] - penalty * (1 - gram[a][a]);
            next[a] = Double.isNaN(box.endError[a]) ? Math.max(0, weight) : weight;
            matrix[a][a] += 2 * next[a];
            matrix[box.size][box.size] -= 2 * next[a];
            change += (next[a] - multipliers[a]) * (next[a] - multipliers[a]);
        }
        for (int k = box.size; k < next.length; k++) {
            ScaledBox.Form side = box.sides[k - box.size];
            if (side != null) {
                next[k] = Math.max(0, multipliers[k] - penalty * side.valueAt(gram));
                if (next[k] > 0) {
                    side.addTo(matrix, -next[k]);
                }
                change += (next[k] - multipliers[k]) * (next[k] - multipliers[k]);
            }
        }
        return change;
    }

    /** Moves a row of the factor onto the equalities. Its last entry stays. */
    void project(double[] row) {
        for (int k = 0; k < box.equalities.length; k++) {
            weights[k] = -Kernels.dot(box.equalities[k], row, order);
        }
        Kernels.combine(row, weights, box.equalities, box.equalities.length, 0, box.size);
    }

    /**
     * Fits the preconditioner to the last evaluation. The penalties' curvature along a row of the factor grows with its
     * length, and the short rows, which decide whether the multipliers prove anything, would otherwise hardly move.
     */
    void fitPreconditioner(Clock clock) {
        double active = 0;
        for (int k = 0; k < triangles.count; k++) {
            active += triangles.next[k] > 0 ? 3 : 0;
        }
        double plain = 1e-9;
        for (int a = 0; a < box.size; a++) {
            plain += Math.abs(matrix[a][a]) / box.size;
        }
        double weight = penalty * (4 + active / order) / order / plain;
        double[][] curvature = new double[rank][rank];
        for (int k = 0; k < rank; k++) {
            for (int l = k; l < rank; l++) {
                curvature[k][l] = weight * Kernels.dot(factor[k], factor[l], order) + (k == l ? 1 : 0);
            }
        }
        Cholesky cholesky = new Cholesky(curvature);
        boolean definite = cholesky.factor(rank, clock);
        for (int k = 0; k < rank; k++) {
            Arrays.fill(preconditioner[k], 0);
            preconditioner[k][k] = 1;
            if (definite) {
                cholesky.solve(preconditioner[k]);
            }
        }
    }

    /** Multiplies a direction by the preconditioner, which mixes its rows. The two arrays may be the same. */
    void precondition(double[] direction, double[] result) {
        for (int k = 0; k < rank; k++) {
            System.arraycopy(direction, k * order, rows[k], 0, order);
        }
        for (int k = 0; k < rank; k++) {
            Arrays.fill(image, 0);
            Kernels.combine(image, preconditioner[k], rows, rank, 0, order);
            System.arraycopy(image, 0, result, k * order, order);
        }
    }

    /** The length of the step that the multipliers would take from the last evaluation. */
    double change() {
        return Math.sqrt(squaredChange);
    }

    /** Takes that step. */
    void advance() {
        System.arraycopy(next, 0, multipliers, 0, next.length);
        triangles.advance(DROPPED_SLACK);
    }

    /** Bounds the amount by which rounding can have lifted the plain Lagrangian anywhere in the box. */
    double error() {
        double error = box.objective.error;
        double magnitude = order;
        for (int k = 0; k < triangles.count; k++) {
            magnitude += 4 * triangles.next[k];
        }
        for (int k = 0; k < next.length; k++) {
            ScaledBox.Form side = k < box.size ? null : box.sides[k - box.size];
            if (side != null) {
                error += next[k] * side.error;
                magnitude += next[k] * (order + Math.abs(side.coefficients[side.first.length - 1]));
            } else if (next[k] != 0) {
                error += next[k] < 0 ? -next[k] * box.endError[k] : 0;
                magnitude += 2 * Math.abs(next[k]);
            }
        }
        magnitude += Math.abs(objective[box.size][box.size]);
        return error + Kernels.EPSILON * (triangles.count + next.length) * magnitude;
    }

    long work() {
        return work;
    }
}
