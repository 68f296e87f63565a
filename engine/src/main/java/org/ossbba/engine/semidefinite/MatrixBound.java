package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.limits.Clock;

/**
 * A safe bound on a quadratic form y'My over a box, for any M. If M + s I is positive definite on the leading
 * coordinates, its last pivot t gives y'My &gt;= t - s |y|^2: a plane with concavity s. The best shift is searched for.
 */
final class MatrixBound {
    private static final double LEAST_SHIFT = 1e-11;

    private final ScaledBox box;
    private final Clock clock;
    private final int size;
    private final double[][] matrix;
    private final double[][] factor;
    private final Plane plane;
    private final double[] lower;
    private final double[] upper;
    private double error;
    private double shift = 1e-3;
    private long work;

    MatrixBound(ScaledBox box, Clock clock) {
        this.box = box;
        this.clock = clock;
        size = box.size;
        matrix = new double[size + 1][size + 1];
        factor = new double[size + 1][size + 1];
        plane = new Plane(size);
        lower = new double[size];
        upper = new double[size];
        Arrays.fill(lower, -1);
        Arrays.fill(upper, 1);
    }

    /** The bound on the objective, in its own units, that a Lagrangian's last evaluation proves. */
    double of(AugmentedLagrangian lagrangian) {
        for (int a = 0; a <= size; a++) {
            System.arraycopy(lagrangian.matrix[a], 0, matrix[a], 0, size + 1);
            Kernels.scale(matrix[a], 0.5, size + 1);
        }
        error = lagrangian.error();
        for (int k = 0; k < box.equalities.length; k++) {
            eliminate(box.equalities[k], box.equalityErrors[k]);
        }
        double best = at(shift);
        boolean raised = false;
        while (best == Double.NEGATIVE_INFINITY && shift < 1e9) {
            shift *= 3;
            best = at(shift);
            raised = true;
        }
        // The bound is concave in the shift.
        for (int k = raised ? 1 : 0; k < 2; k++) {
            double ratio = k == 0 ? 0.5 : raised ? 0.6 : 2;
            for (double trial = at(shift * ratio); trial > best && shift > LEAST_SHIFT; trial = at(shift * ratio)) {
                best = trial;
                shift *= ratio;
                k = 1;
            }
        }
        double bound = best * box.objective.scale;
        return bound - Plane.ROUNDING * Math.abs(bound);
    }

    /** Adds the multiple 2 (h'y)(t'y) of an equality that leaves the form no slope across it, only curvature. */
    private void eliminate(double[] equality, double miss) {
        double[] other = new double[size + 1];
        Kernels.combine(other, equality, matrix, size, 0, size + 1);
        double across = Kernels.dot(other, equality, size);
        Kernels.scale(other, -1, size + 1);
        Kernels.add(other, (across + 1) / 2, equality, 0, size + 1);
        double magnitude = 4 * absoluteSum(other) * absoluteSum(equality);
        for (int a = 0; a <= size; a++) {
            Kernels.add(matrix[a], equality[a], other, other[a], equality, 0, size + 1);
            magnitude += absoluteSum(matrix[a]);
        }
        error += 2 * miss * absoluteSum(other) + Kernels.EPSILON * magnitude;
        work += 8L * size * size;
    }

    private static double absoluteSum(double[] row) {
        double sum = 0;
        for (double entry : row) {
            sum += Math.abs(entry);
        }
        return sum;
    }

    private double at(double trialShift) {
        double roots = 0;
        for (int a = 0; a <= size; a++) {
            System.arraycopy(matrix[a], a, factor[a], a, size + 1 - a);
            factor[a][a] += a < size ? trialShift : 0;
            roots += Math.sqrt(Math.abs(factor[a][a]));
        }
        work += (long) size * size * (size / 3 + 20);
        // The last pivot may have either sign, so the others are checked here.
        new Cholesky(factor).factor(size, clock);
        for (int a = 0; a < size; a++) {
            if (!(factor[a][a] > 0)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        double pivot = factor[size][size];
        roots += Math.sqrt(Math.abs(pivot));
        plane.reset(new double[0]);
        // The factors are exact for a matrix that differs by at most (size + 2) roundings of root[a] * root[b].
        plane.addValue(pivot - error, (size + 8) * roots * roots);
        Arrays.fill(plane.concavity(), trialShift);
        return plane.least(lower, upper);
    }

    long work() {
        return work;
    }

    /** The shift behind the last bound. */
    double shift() {
        return shift;
    }
}
