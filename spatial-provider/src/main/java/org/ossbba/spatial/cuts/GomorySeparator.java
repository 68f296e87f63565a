package org.ossbba.spatial.cuts;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Intervals;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/**
 * Gomory's mixed-integer cuts. The tableau only suggests weights: the rows are added up here, with their rounding errors,
 * and the sum is then rounded, so a cut is valid however inexact the tableau is.
 */
public final class GomorySeparator extends LinearSeparator {
    private static final int MOST_ROUNDS = 10;
    private static final int MOST_CUTS = 50;

    /** Longer cuts slow every later iteration of the simplex method. */
    private static final int MOST_TERMS = 100;

    private static final double LEAST_FRACTION = 0.02;
    /** Covers the few operations of the rounding formula, which divides by at least the least fraction. */
    private static final double SAFETY = 1e-13;

    private final SimplexSolver program;
    private final CutBuffer sum;
    private double[] tableau = {};

    public GomorySeparator(CutSelector selector) {
        super("gomory", Schedule.Fixed.AT_ROOT, selector);
        program = relaxation.program;
        sum = new CutBuffer(formulation.columns, relaxation.lower, relaxation.upper);
    }

    /** It reads the tableau, so no cut may have been added since the last solve. */
    @Override
    protected int findCuts(Node node) {
        if (node.round() >= MOST_ROUNDS) {
            return 0;
        }
        int found = 0;
        tableau = new double[program.variables() + program.rows()];
        for (int j = 0, tried = 0; j < formulation.variables() && tried < MOST_CUTS; j++) {
            double x = point[j];
            if (formulation.integer[j]
                    && Math.abs(x - Math.rint(x)) > LEAST_FRACTION
                    && program.tableauRow(j, tableau)) {
                tried++;
                if (addUp() && round()) {
                    found += selector.consider(new Cut.Fixed(relaxation.buffer.toRow()), CutSelector.LEAST_DEPTH);
                }
            }
        }
        return found;
    }

    /** The weight of a row's slack, which is measured from its nearer side; 0 if the row is left out. */
    private double slackWeight(int row) {
        double weight = tableau[program.variables() + row];
        return Math.abs(weight) < 1e-11 || Double.isInfinite(side(row)) ? 0 : direction(row) * weight;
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

    /** Makes {@code sum - weighted slacks >= side}, which holds with equality up to rounding. */
    private boolean addUp() {
        sum.clear();
        for (int i = 0; i < program.rows(); i++) {
            if (slackWeight(i) != 0) {
                addSlack(sum, slackWeight(i), i);
            }
        }
        relaxation.count(40L * program.rows());
        return sum.finish();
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

    private boolean round() {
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
        for (int i = 0; i < program.rows(); i++) {
            if (slackWeight(i) != 0 && program.rowLower(i) < program.rowUpper(i)) {
                addSlack(cut, rounded(-slackWeight(i), fraction, hasWholeSlack(i)), i);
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
