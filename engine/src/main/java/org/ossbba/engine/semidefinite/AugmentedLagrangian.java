package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.Products;
import org.ossbba.engine.limits.Clock;

/**
 * The augmented Lagrangian of the semidefinite relaxation of a box, as a function of a thin factor V with Y = V'V. The
 * factor is held row after row in one array, padded with zeros. Its column for the last coordinate stays the first unit
 * vector, so its first row is the point.
 */
final class AugmentedLagrangian {
    private static final double DROPPED_SLACK = 0.015;

    /** The multiples of the penalty that the squares' bounds and the quadratic rows get. */
    private static final double SQUARE_STIFFNESS = 3;

    private static final double SIDE_STIFFNESS = 10;

    final ScaledBox box;
    final Triangles triangles;

    /** The length of a row of the factor. */
    final int width;

    /** The upper triangle of Y at the last evaluation. */
    final double[][] gram;

    /** Twice the matrix of the plain Lagrangian for the next multipliers, at the last evaluation. */
    final double[][] matrix;

    /** The multipliers of {@code 1 - Y[a][a] >= 0} for each coordinate, and then of the sides of the quadratic rows. */
    final double[] multipliers;

    /** What {@link #advance} would make them. */
    final double[] next;

    double penalty;

    /**
     * The objective is lowered by this times the variances. That costs little where they are small, and asks for multipliers
     * whose matrix has this much curvature to spare, so that rough ones prove a bound too.
     */
    double margin;

    /** The rows of the factor, a multiple of four. */
    int rank;

    private final Clock clock;
    private final int order;
    private final double[][] objective;
    private final double[] weights;
    private final long sideWork;
    private double[][] factor = {};
    private double[][] transposed = {};
    private double[][] image = {};
    private double[][] preconditioner = {};
    private double squaredChange;
    private long work;

    AugmentedLagrangian(ScaledBox box, Triangles triangles, Clock clock) {
        this.box = box;
        this.triangles = triangles;
        this.clock = clock;
        order = box.size + 1;
        width = Products.padded(order);
        gram = new double[width][width];
        matrix = new double[order][width];
        objective = new double[order][width];
        box.objective.addTo(objective, 1);
        multipliers = new double[box.size + box.sides.length];
        next = new double[multipliers.length];
        weights = new double[box.equalities.length];
        long sum = 0;
        for (ScaledForm side : box.sides) {
            sum += side == null ? 0 : side.work();
        }
        sideWork = sum;
    }

    void setRank(int rows) {
        rank = rows;
        factor = new double[rank][width];
        image = new double[rank][width];
        transposed = new double[width][rank];
        preconditioner = new double[rank][rank];
    }

    /** Must follow each change of the working set, near whose point it fits the penalties. */
    void arrange(double[] point) {
        load(point);
        Products.gram(gram, factor, rank, transposed, clock.parallel());
        triangles.arrange(gram);
        copyObjective();
    }

    private void copyObjective() {
        for (int a = 0; a < order; a++) {
            System.arraycopy(objective[a], 0, matrix[a], 0, order);
        }
    }

    private void load(double[] point) {
        for (int k = 0; k < rank; k++) {
            System.arraycopy(point, k * width, factor[k], 0, width);
            Arrays.fill(image[k], 0);
        }
    }

    /** Returns the value, and writes the gradient within the equalities. */
    double evaluate(double[] point, double[] gradient) {
        load(point);
        Products.gram(gram, factor, rank, transposed, clock.parallel());
        // Without quadratic rows, only the entries that are written anew differ from the objective's.
        if (sideWork > 0) {
            copyObjective();
        }
        matrix[box.size][box.size] = objective[box.size][box.size];
        triangles.penalise(gram, penalty, objective, matrix);
        squaredChange = triangles.squaredChange + penaliseDiagonal() + penaliseSides();
        Products.multiply(image, factor, matrix, 0, rank, order, 0, width, clock.parallel());
        double value = 0;
        for (int k = 0; k < rank; k++) {
            Kernels.add(image[k], k == 0 ? 0 : -2 * margin, factor[k], 0, order);
            value += Kernels.dot(image[k], factor[k], order) / 2;
            image[k][box.size] = 0;
            project(image[k]);
            System.arraycopy(image[k], 0, gradient, k * width, width);
        }
        work += (long) rank * order * (order / 2 + 2 * box.equalities.length + rank + 30)
                + sideWork
                + 25L * triangles.count;
        // Whether an inequality is active or not, this is what its penalty adds to the plain Lagrangian.
        return value - squaredChange / (2 * penalty);
    }

    private double penaliseDiagonal() {
        double change = 0;
        for (int a = 0; a < box.size; a++) {
            double weight = multipliers[a] - SQUARE_STIFFNESS * penalty * (1 - gram[a][a]);
            next[a] = Double.isNaN(box.endError[a]) ? Math.max(0, weight) : weight;
            matrix[a][a] = objective[a][a] + 2 * next[a];
            matrix[box.size][box.size] -= 2 * next[a];
            change += (next[a] - multipliers[a]) * (next[a] - multipliers[a]);
        }
        return change / SQUARE_STIFFNESS;
    }

    private double penaliseSides() {
        double change = 0;
        for (int k = box.size; k < next.length; k++) {
            ScaledForm side = box.sides[k - box.size];
            if (side != null) {
                next[k] = Math.max(0, multipliers[k] - SIDE_STIFFNESS * penalty * side.valueAt(gram));
                if (next[k] > 0) {
                    side.addTo(matrix, -next[k]);
                }
                change += (next[k] - multipliers[k]) * (next[k] - multipliers[k]);
            }
        }
        return change / SIDE_STIFFNESS;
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
    void fitPreconditioner() {
        double plain = 1e-9;
        for (int a = 0; a < box.size; a++) {
            plain += Math.abs(matrix[a][a]) / box.size;
        }
        double weight = penalty * (4 + triangles.curvature()) / order / plain;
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
        load(direction);
        Kernels.multiply(image, preconditioner, factor, 0, rank, rank, 0, width);
        for (int k = 0; k < rank; k++) {
            System.arraycopy(image[k], 0, result, k * width, width);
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
            ScaledForm side = k < box.size ? null : box.sides[k - box.size];
            if (side != null) {
                error += next[k] * side.error;
                magnitude += next[k] * (order + Math.abs(side.constant));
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
