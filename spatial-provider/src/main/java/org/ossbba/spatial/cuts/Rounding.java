package org.ossbba.spatial.cuts;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Intervals;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/**
 * Mixed-integer rounding of a weighted sum of the linear program's rows. The rows are added up here, with their rounding
 * errors, so a cut is valid whatever the weights are.
 */
final class Rounding {
    static final double LEAST_FRACTION = 0.02;

    /** Longer cuts slow every later iteration of the simplex method. */
    private static final int MOST_TERMS = 100;

    /** Covers the few operations of the rounding formula, which divides by at least the least fraction. */
    private static final double SAFETY = 1e-13;

    /** The columns' coefficients in the rows so far. */
    final CutBuffer sum;

    private final Formulation formulation;
    private final LinearRelaxation relaxation;
    private final SimplexSolver program;
    private final double[] point;
    private int[] rows = new int[16];

    /** Of each row's slack, which is measured from its nearer side. */
    private double[] weights = new double[16];

    private int count;

    Rounding(LinearRelaxation relaxation) {
        this.relaxation = relaxation;
        formulation = relaxation.formulation;
        program = relaxation.program;
        point = relaxation.point;
        sum = new CutBuffer(formulation.columns, relaxation.lower, relaxation.upper);
    }

    /** The number of rows so far. */
    int count() {
        return count;
    }

    /** Keeps only that many of the first rows, with their weights multiplied by a factor. */
    void keep(int rowCount, double factor) {
        count = rowCount;
        sum.clear();
        for (int k = 0; k < count; k++) {
            weights[k] *= factor;
            addSlack(sum, weights[k], rows[k]);
        }
    }

    /** Adds a multiple of a row, unless it has no side. */
    void add(int row, double weight) {
        if (Double.isInfinite(side(row))) {
            return;
        }
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
        }
        rows[count] = row;
        weights[count] = direction(row) * weight;
        addSlack(sum, weights[count++], row);
    }

    /** How far the point is from a row's nearer side. */
    double slack(int row) {
        return Math.max(0, direction(row) * (program.activity(row) - side(row)));
    }

    /** How far it is from a column's nearer bound. */
    double distance(int column) {
        return Math.abs(point[column] - origin(column));
    }

    /** About how far the point lies beyond the cut from that multiple of the sum, or 0 if there is none. */
    double efficacy(double factor) {
        double side = sum.side();
        for (int k = 0; k < sum.size; k++) {
            side -= Math.abs(sum.coefficients[k]) < 1e-12 ? 0 : sum.coefficients[k] * origin(sum.indices[k]);
        }
        double fraction = factor * side - Math.floor(factor * side);
        if (!(fraction > 2 * LEAST_FRACTION && fraction < 1 - 2 * LEAST_FRACTION)) {
            return 0;
        }
        double violation = Math.ceil(factor * side);
        double squares = 1e-9;
        for (int k = 0; k < sum.size; k++) {
            int c = sum.indices[k];
            double rounded =
                    rounded((fromUpper(c) ? -factor : factor) * sum.coefficients[k], fraction, formulation.integer[c]);
            violation -= Math.abs(sum.coefficients[k]) < 1e-12 ? 0 : rounded * distance(c);
            squares += formulation.integer[c] ? rounded * rounded : 0;
        }
        for (int k = 0; k < count; k++) {
            violation -= rounded(-factor * weights[k], fraction, false) * slack(rows[k]);
        }
        relaxation.count(60L * (sum.size + count));
        return violation > 0.02 ? violation / Math.sqrt(squares) : 0;
    }

    private int direction(int row) {
        return program.activity(row) - program.rowLower(row) <= program.rowUpper(row) - program.activity(row) ? 1 : -1;
    }

    private double side(int row) {
        return direction(row) > 0 ? program.rowLower(row) : program.rowUpper(row);
    }

    private void addSlack(CutBuffer buffer, double weight, int row) {
        double signed = weight * direction(row);
        for (int k = 0; k < program.rowSize(row); k++) {
            buffer.add(signed, program.rowCoefficient(row, k), program.rowVariable(row, k));
        }
        buffer.addConstant(-signed, side(row));
        relaxation.count(30L * program.rowSize(row));
    }

    private boolean fromUpper(int column) {
        double x = point[column];
        return relaxation.upper[column] - x < x - relaxation.lower[column];
    }

    /** The bound that a column is measured from. */
    private double origin(int column) {
        double end = fromUpper(column) ? relaxation.upper[column] : relaxation.lower[column];
        return !formulation.integer[column] ? end : fromUpper(column) ? Math.floor(end + 1e-6) : Math.ceil(end - 1e-6);
    }

    /** Writes the cut from {@code sum - weighted slacks >= side} into the relaxation's buffer, if there is a short one. */
    boolean write() {
        if (!sum.finish()) {
            return false;
        }
        double side = sum.side();
        double magnitude = Math.abs(side);
        for (int k = 0; k < sum.size; k++) {
            double shift = Intervals.times(sum.coefficients[k], origin(sum.indices[k]));
            side -= shift;
            magnitude += Math.abs(shift);
        }
        side -= (sum.size + 2) * Kernels.EPSILON * magnitude;
        double fraction = side - Math.floor(side);
        if (!(fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION && magnitude < 1e8)) {
            return false;
        }
        CutBuffer cut = relaxation.buffer;
        cut.clear();
        cut.addConstant(-1, Math.ceil(side) - SAFETY);
        for (int k = 0; k < sum.size; k++) {
            int c = sum.indices[k];
            double direction = fromUpper(c) ? -1 : 1;
            double rounded = rounded(direction * sum.coefficients[k], fraction, formulation.integer[c]);
            if (rounded != 0) {
                cut.add(direction, rounded, c);
                cut.addConstant(-direction * rounded, origin(c));
            }
        }
        for (int k = 0; k < count; k++) {
            int i = rows[k];
            if (program.rowLower(i) < program.rowUpper(i)) {
                addSlack(cut, rounded(-weights[k], fraction, hasWholeSlack(i)), i);
            }
        }
        if (!cut.finish()) {
            return false;
        }
        cut.dropTinyTerms(1e-6);
        return cut.size <= Math.min(30 + program.variables() / 4, MOST_TERMS);
    }

    /** A coefficient of the mixed-integer rounding of a row {@code >=}, over variables that are not negative. */
    private static double rounded(double coefficient, double fraction, boolean integer) {
        double floor = Math.floor(coefficient);
        double exact =
                integer ? floor + Math.min(1, (coefficient - floor) / fraction) : Math.max(0, coefficient) / fraction;
        return coefficient == floor && integer ? exact : exact + SAFETY * (Math.abs(exact) + (integer ? 1 : 0));
    }

    private boolean hasWholeSlack(int row) {
        boolean whole = side(row) == Math.rint(side(row));
        for (int k = 0; whole && k < program.rowSize(row); k++) {
            double coefficient = program.rowCoefficient(row, k);
            whole = formulation.integer[program.rowVariable(row, k)] && coefficient == Math.rint(coefficient);
        }
        return whole;
    }
}
