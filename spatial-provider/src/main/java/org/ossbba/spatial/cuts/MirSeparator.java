package org.ossbba.spatial.cuts;

import java.util.Arrays;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/**
 * Marchand and Wolsey's rounding cuts, which include most covers and flow covers. A few tight rows are added up so that
 * continuous variables cancel, and each one that is left gives way to its variable bound, such as x &lt;= u y.
 */
public final class MirSeparator extends LinearSeparator {
    private static final int MOST_ROUNDS = 20;
    private static final int MOST_ROWS = 5;
    private static final int LONGEST_ROW = 300;
    private static final int MOST_DIVISORS = 6;
    private static final int MOST_CUTS = 100;
    private static final long MOST_WORK = 10_000_000;
    private static final double TIGHT = 1e-6;

    private final Rounding rounding;
    private final CutBuffer sum;
    private final int[] path = new int[MOST_ROWS];
    private int[][] rowsOf = {};
    private int nextRow;

    public MirSeparator(CutSelector selector) {
        super("mir", Schedule.Fixed.AT_ROOT, selector);
        rounding = new Rounding(relaxation);
        sum = rounding.sum;
    }

    @Override
    protected int findCuts(Node node) {
        if (node.round() >= MOST_ROUNDS || !formulation.problem.hasIntegers()) {
            return 0;
        }
        if (rowsOf.length == 0) {
            listRowsOfColumns();
        }
        int found = 0;
        int rows = formulation.problem.rows().size();
        long end = relaxation.work() + MOST_WORK;
        for (int k = 0; k < rows && found < MOST_CUTS && relaxation.work() < end; k++) {
            nextRow = (nextRow + 1) % rows;
            int size = formulation.rows.get(nextRow).size();
            if (size > 2 && size <= LONGEST_ROW && rounding.slack(nextRow) < TIGHT) {
                found += separateFrom(nextRow);
            }
        }
        return found;
    }

    private void listRowsOfColumns() {
        int[] count = new int[columns.size()];
        rowsOf = new int[columns.size()][2];
        for (int i = 0; i < formulation.problem.rows().size(); i++) {
            for (int c : formulation.rows.get(i).columns) {
                rowsOf[c] = count[c] < rowsOf[c].length ? rowsOf[c] : Arrays.copyOf(rowsOf[c], 2 * count[c]);
                rowsOf[c][count[c]++] = i;
            }
        }
        for (int c = 0; c < count.length; c++) {
            rowsOf[c] = Arrays.copyOf(rowsOf[c], count[c]);
        }
    }

    private int separateFrom(int row) {
        rounding.keep(0, 1);
        rounding.add(row, 1);
        path[0] = row;
        for (int length = 1; ; length++) {
            int aggregated = rounding.count();
            int loosest = substituteBounds();
            double factor = bestFactor();
            if (factor != 0) {
                rounding.keep(rounding.count(), factor);
                return rounding.write()
                        ? selector.consider(new Cut.Fixed(relaxation.buffer.toRow()), CutSelector.LEAST_DEPTH)
                        : 0;
            }
            int next = loosest < 0 || length == MOST_ROWS ? -1 : tightRowOf(loosest, length);
            if (next < 0) {
                return 0;
            }
            rounding.keep(aggregated, 1);
            cancel(loosest, next);
            path[length] = next;
        }
    }

    /** Returns the continuous column that is furthest from any bound, or -1 if none is off its bounds. */
    private int substituteBounds() {
        int loosest = -1;
        double furthest = TIGHT;
        for (int k = 0, size = sum.size; k < size; k++) {
            int c = sum.indices[k];
            if (formulation.integer[c] || Math.abs(sum.coefficients[k]) < 1e-12) {
                continue;
            }
            double distance = rounding.distance(c);
            int bound = -1;
            for (int i : rowsOf[c]) {
                LinearRow row = formulation.rows.get(i);
                if (row.size() == 2 && formulation.integer[row.columns[0] + row.columns[1] - c]) {
                    double gap = rounding.slack(i) / Math.abs(row.coefficientOf(c));
                    bound = gap <= distance + 1e-9 ? i : bound;
                    distance = Math.min(distance, gap);
                }
            }
            relaxation.count(20L * rowsOf[c].length);
            if (bound >= 0) {
                rounding.add(
                        bound,
                        -sum.coefficients[k] / formulation.rows.get(bound).coefficientOf(c));
            }
            if (distance > furthest) {
                furthest = distance;
                loosest = c;
            }
        }
        return loosest;
    }

    private void cancel(int column, int row) {
        for (int k = 0; k < sum.size; k++) {
            if (sum.indices[k] == column) {
                rounding.add(
                        row, -sum.coefficients[k] / formulation.rows.get(row).coefficientOf(column));
            }
        }
    }

    /** The shortest that is not among the first rows of the path, or -1. */
    private int tightRowOf(int column, int length) {
        int best = -1;
        int shortest = LONGEST_ROW - sum.size;
        for (int i : rowsOf[column]) {
            boolean usable = formulation.rows.get(i).size() < shortest && rounding.slack(i) < TIGHT;
            for (int k = 0; k < length; k++) {
                usable &= path[k] != i;
            }
            if (usable) {
                best = i;
                shortest = formulation.rows.get(i).size();
            }
        }
        return best;
    }

    /** Tries the coefficients of the integers that are off their bounds as divisors; 0 if none gives a cut. */
    private double bestFactor() {
        double best = 0;
        double most = 0.01;
        double last = 0;
        for (int k = 0, tried = 0; k < sum.size && tried < MOST_DIVISORS; k++) {
            double divisor = Math.abs(sum.coefficients[k]);
            if (formulation.integer[sum.indices[k]]
                    && rounding.distance(sum.indices[k]) > 1e-3
                    && divisor > 1e-6
                    && divisor != last) {
                tried++;
                last = divisor;
                for (int sign = -1; sign <= 1; sign += 2) {
                    double efficacy = rounding.efficacy(sign / divisor);
                    best = efficacy > most ? sign / divisor : best;
                    most = Math.max(most, efficacy);
                }
            }
        }
        double first = best;
        for (int multiple = 2; multiple <= 8 && first != 0; multiple *= 2) {
            double efficacy = rounding.efficacy(multiple * first);
            best = efficacy > most ? multiple * first : best;
            most = Math.max(most, efficacy);
        }
        return best;
    }
}
