package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;

/**
 * A problem over one box, in coordinates y in [-1, 1] for the variables that are not fixed. One more coordinate, the
 * last, is always 1, so that every function is linear in the matrix Y = yy'.
 */
public final class ScaledBox {
    /** An equality known less exactly than this is left out. */
    private static final double LARGEST_ERROR = 1e-9;

    static final int ABSENT = -1;

    /** The number of coordinates apart from the last, and so the index of that one. */
    public final int size;

    public final int[] variableOf;
    /** For each variable its coordinate, which for a fixed one is the last. */
    final int[] coordinateOf;

    final double[] centre;
    final double[] radius;
    /** For a coordinate that takes only the values -1 and 1, how far below 1 its square may be rounded; else NaN. */
    final double[] endError;

    final ScaledForm objective;
    /** Two for each quadratic row, each at least 0 on the feasible set; null for a side that is infinite. */
    final @Nullable ScaledForm[] sides;
    /** Rows h with h'y = 0, orthonormal in all but the last entry. */
    final double[][] equalities;
    /** The most by which a feasible point can miss each of them. */
    final double[] equalityErrors;

    /** A variable with no finite range gets no coordinate, so it may be only in linear rows, which are then left out. */
    public ScaledBox(Problem problem, double[] lower, double[] upper, boolean[] twoValued) {
        centre = new double[problem.size()];
        radius = new double[problem.size()];
        coordinateOf = new int[problem.size()];
        int count = 0;
        for (int j = 0; j < centre.length; j++) {
            count += lower[j] < upper[j] && Double.isFinite(upper[j] - lower[j]) ? 1 : 0;
        }
        size = count;
        variableOf = new int[size];
        endError = new double[size];
        for (int j = 0, a = 0; j < centre.length; j++) {
            if (!Double.isFinite(upper[j] - lower[j])) {
                coordinateOf[j] = ABSENT;
                continue;
            }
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
        objective = new ScaledForm(this, problem.objective(), 1, 0, scratch);
        sides = new ScaledForm[2 * problem.quadraticRows().size()];
        for (int k = 0; k < sides.length; k++) {
            Constraint row = problem.quadraticRows().get(k / 2);
            double side = k % 2 == 0 ? row.lower() : row.upper();
            sides[k] =
                    Double.isFinite(side) ? new ScaledForm(this, row.body(), k % 2 == 0 ? 1 : -1, side, scratch) : null;
        }
        double[][] rows = new double[problem.linearRows().size()][];
        equalityErrors = new double[rows.length];
        int kept = 0;
        for (Constraint row : problem.linearRows()) {
            kept += addEquality(row, rows, kept) ? 1 : 0;
        }
        equalities = Arrays.copyOf(rows, kept);
    }

    double reach(int variable) {
        return Math.abs(centre[variable]) + radius[variable];
    }

    /** For each coordinate, the squared length of its unit vector's part within the equalities. The last has none. */
    double[] freedom() {
        double[] freedom = new double[size + 1];
        for (int a = 0; a < size; a++) {
            freedom[a] = 1;
            for (double[] equality : equalities) {
                freedom[a] = Math.max(0, freedom[a] - equality[a] * equality[a]);
            }
        }
        return freedom;
    }

    private boolean addEquality(Constraint equality, double[][] rows, int count) {
        Linear linear = equality.body().linear();
        double[] row = new double[size + 1];
        row[size] = -equality.lower();
        double magnitude = Math.abs(row[size]);
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.variable(k);
            if (coordinateOf[j] == ABSENT) {
                return false;
            }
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
