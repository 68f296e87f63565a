package org.ossbba.engine.lp;

import java.util.Arrays;
import org.ossbba.engine.limits.Budget;

/**
 * Sparse Gaussian elimination of the basic columns: logicals, then singletons, then Markowitz pivots with a threshold.
 *
 * <p>It takes any number of columns. Those that depend on the others are left out and logicals fill the rows that
 * remain, which mends a singular basis and one of the wrong size alike.
 */
final class Elimination {
    private static final int NONE = CountBuckets.NONE;
    private static final double SMALLEST_PIVOT = 1e-11;
    private static final int SEARCHED_LINES = 4;

    /** A pivot must be this share of the largest entry in its column. */
    double threshold = 0.1;

    private final BasisFactor factor;
    private final Budget budget;
    private final SparseLines columns = new SparseLines();
    /** Only the pattern is kept up to date once the singletons are gone. */
    private final SparseLines rows = new SparseLines();
    /** The finished part of each column, which becomes a column of U. */
    private final SparseLines above = new SparseLines();

    private final CountBuckets columnBuckets = new CountBuckets();
    private final CountBuckets rowBuckets = new CountBuckets();
    private int[] head = new int[0];
    private int[] variableOf = new int[0];
    private int[] columnCount = new int[0];
    private int[] rowCount = new int[0];
    private int[] stack = new int[0];
    private double[] columnMaximum = new double[0];
    private double[] multiplier = new double[0];
    private long[] visited = new long[0];
    private long visit;
    private int width;
    private int height;
    private int pivotRow;
    private int pivotColumn;

    Elimination(BasisFactor factor, Budget budget) {
        this.factor = factor;
        this.budget = budget;
    }

    /** Fills the factor, and {@code basic} with each row's pivot variable. Returns false if it was interrupted. */
    boolean run(ScaledProgram program, byte[] status, int[] basic) {
        head = basic;
        load(program, status);
        takeColumnSingletons();
        takeRowSingletons();
        int largestCount = gatherKernel();
        while (findPivot(largestCount)) {
            eliminate();
            if (budget.isInterrupted()) {
                return false;
            }
        }
        for (int i = 0; i < height; i++) {
            if (head[i] == NONE) {
                head[i] = program.variables + i;
                factor.addPivot(i, -1);
            }
        }
        return true;
    }

    private void load(ScaledProgram program, byte[] status) {
        int n = program.variables;
        height = program.rowCount;
        if (variableOf.length < n || rowCount.length < height) {
            variableOf = new int[n];
            columnCount = new int[n];
            columnMaximum = new double[n];
            rowCount = new int[2 * height];
            multiplier = new double[2 * height];
            visited = new long[2 * height];
            stack = new int[Math.max(n, 2 * height)];
        }
        for (int i = 0; i < height; i++) {
            head[i] = NONE;
            if (status[n + i] == Tableau.BASIC) {
                head[i] = n + i;
                factor.addPivot(i, -1);
            }
        }
        width = 0;
        for (int j = 0; j < n; j++) {
            if (status[j] == Tableau.BASIC) {
                variableOf[width++] = j;
            }
        }
        columns.reset(width);
        above.reset(width);
        SparseLines source = program.columns;
        for (int c = 0; c < width; c++) {
            int j = variableOf[c];
            columns.open(c, source.length[j]);
            above.open(c, source.length[j]);
            for (int k = source.start[j], end = source.end(j); k < end; k++) {
                int i = source.index[k];
                (head[i] == NONE ? columns : above).append(c, i, source.value[k]);
            }
            columnCount[c] = columns.length[c];
        }
        rows.transpose(columns, width, height, 0);
        budget.work += n + 4L * height + 6L * columns.used;
    }

    private void takeColumnSingletons() {
        int top = 0;
        for (int c = 0; c < width; c++) {
            if (columnCount[c] == 1) {
                stack[top++] = c;
            }
        }
        // First in, first out keeps the chains of a triangular basis short.
        for (int next = 0; next < top; next++) {
            int c = stack[next];
            if (columnCount[c] != 1) {
                continue;
            }
            int at = columns.start[c];
            while (head[columns.index[at]] != NONE) {
                at++;
            }
            if (Math.abs(columns.value[at]) < SMALLEST_PIVOT) {
                continue;
            }
            int i = columns.index[at];
            accept(i, c, columns.value[at]);
            for (int k = rows.start[i], end = rows.end(i); k < end; k++) {
                int other = rows.index[k];
                if (variableOf[other] != NONE) {
                    above.append(other, i, rows.value[k]);
                    if (--columnCount[other] == 1) {
                        stack[top++] = other;
                    }
                }
            }
        }
    }

    private void takeRowSingletons() {
        int top = 0;
        for (int i = 0; i < height; i++) {
            // A column singleton had no entry in a row that is still open.
            rowCount[i] = head[i] == NONE ? rows.length[i] : 0;
            if (rowCount[i] == 1) {
                stack[top++] = i;
            }
        }
        for (int next = 0; next < top; next++) {
            int i = stack[next];
            if (rowCount[i] != 1) {
                continue;
            }
            int at = rows.start[i];
            while (variableOf[rows.index[at]] == NONE) {
                at++;
            }
            double pivot = rows.value[at];
            if (Math.abs(pivot) < 1e-4) {
                continue;
            }
            int c = rows.index[at];
            accept(i, c, pivot);
            factor.lowerColumns.open(i, columnCount[c] - 1);
            for (int k = columns.start[c], end = columns.end(c); k < end; k++) {
                int other = columns.index[k];
                if (head[other] == NONE) {
                    factor.lowerColumns.append(i, other, columns.value[k] / pivot);
                    if (--rowCount[other] == 1) {
                        stack[top++] = other;
                    }
                }
            }
        }
    }

    /** Drops the finished rows from the open columns, and returns the most entries that a line can come to have. */
    private int gatherKernel() {
        int openColumns = 0;
        for (int c = 0; c < width; c++) {
            int kept = columns.start[c];
            if (variableOf[c] != NONE) {
                openColumns++;
                for (int k = kept, end = columns.end(c); k < end; k++) {
                    if (head[columns.index[k]] == NONE) {
                        columns.index[kept] = columns.index[k];
                        columns.value[kept++] = columns.value[k];
                    }
                }
            }
            columns.length[c] = kept - columns.start[c];
        }
        if (openColumns == 0) {
            return 0;
        }
        rows.transpose(columns, width, height, 0);
        int openRows = 0;
        for (int i = 0; i < height; i++) {
            openRows += head[i] == NONE ? 1 : 0;
        }
        int largestCount = Math.max(openRows, openColumns);
        columnBuckets.reset(width, largestCount);
        rowBuckets.reset(height, largestCount);
        Arrays.fill(columnMaximum, 0, width, -1);
        Arrays.fill(multiplier, 0, height, 0);
        for (int c = 0; c < width; c++) {
            if (variableOf[c] != NONE) {
                columnBuckets.add(c, columns.length[c]);
            }
        }
        for (int i = 0; i < height; i++) {
            if (head[i] == NONE) {
                rowBuckets.add(i, rows.length[i]);
            }
        }
        return largestCount;
    }

    private boolean findPivot(int largestCount) {
        long best = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= largestCount; count++) {
            long unbeatable = (long) (count - 1) * (count - 1);
            for (int c = columnBuckets.first[count]; c != NONE; c = columnBuckets.next[c]) {
                double smallest = smallestPivot(c);
                for (int k = columns.start[c], end = columns.end(c); k < end; k++) {
                    long fill = (long) (count - 1) * (rows.length[columns.index[k]] - 1);
                    if (fill < best && Math.abs(columns.value[k]) >= smallest) {
                        best = fill;
                        pivotRow = columns.index[k];
                        pivotColumn = c;
                    }
                }
                budget.work += count;
                if (best <= unbeatable || (++searched >= SEARCHED_LINES && best < Long.MAX_VALUE)) {
                    return true;
                }
            }
            for (int i = rowBuckets.first[count]; i != NONE; i = rowBuckets.next[i]) {
                for (int k = rows.start[i], end = rows.end(i); k < end; k++) {
                    int c = rows.index[k];
                    long fill = (long) (count - 1) * (columns.length[c] - 1);
                    if (fill < best && Math.abs(entry(i, c)) >= smallestPivot(c)) {
                        best = fill;
                        pivotRow = i;
                        pivotColumn = c;
                    }
                }
                budget.work += count;
                if (best <= unbeatable + count - 1 || (++searched >= SEARCHED_LINES && best < Long.MAX_VALUE)) {
                    return true;
                }
            }
        }
        return best < Long.MAX_VALUE;
    }

    private double entry(int i, int c) {
        int k = columns.start[c];
        while (columns.index[k] != i) {
            k++;
        }
        return columns.value[k];
    }

    private double smallestPivot(int c) {
        if (columnMaximum[c] < 0) {
            double largest = 0;
            for (int k = columns.start[c], end = columns.end(c); k < end; k++) {
                double size = Math.abs(columns.value[k]);
                largest = size > largest ? size : largest;
            }
            columnMaximum[c] = largest;
        }
        return Math.max(SMALLEST_PIVOT, threshold * columnMaximum[c]);
    }

    private void eliminate() {
        SparseLines lower = factor.lowerColumns;
        double pivot = columns.remove(pivotColumn, pivotRow);
        rows.remove(pivotRow, pivotColumn);
        columnBuckets.remove(pivotColumn);
        rowBuckets.remove(pivotRow);
        accept(pivotRow, pivotColumn, pivot);
        lower.open(pivotRow, columns.length[pivotColumn]);
        for (int k = columns.start[pivotColumn], end = columns.end(pivotColumn); k < end; k++) {
            int i = columns.index[k];
            rows.remove(i, pivotColumn);
            if (Math.abs(columns.value[k]) > 1e-30) {
                multiplier[i] = columns.value[k] / pivot;
                lower.append(pivotRow, i, multiplier[i]);
            }
        }
        for (int k = 0; k < rows.length[pivotRow]; k++) {
            updateColumn(rows.index[rows.start[pivotRow] + k]);
        }
        for (int k = columns.start[pivotColumn], end = columns.end(pivotColumn); k < end; k++) {
            int i = columns.index[k];
            multiplier[i] = 0;
            rowBuckets.remove(i);
            rowBuckets.add(i, rows.length[i]);
        }
    }

    private void updateColumn(int c) {
        SparseLines lower = factor.lowerColumns;
        double top = columns.remove(c, pivotRow);
        if (Math.abs(top) > 1e-30) {
            above.append(c, pivotRow, top);
            long stamp = ++visit;
            int missing = lower.length[pivotRow];
            for (int k = columns.start[c], end = columns.end(c); k < end; k++) {
                int i = columns.index[k];
                if (multiplier[i] != 0) {
                    columns.value[k] -= top * multiplier[i];
                    visited[i] = stamp;
                    missing--;
                }
            }
            for (int k = lower.start[pivotRow]; missing > 0; k++) {
                int i = lower.index[k];
                if (visited[i] != stamp) {
                    columns.append(c, i, -top * lower.value[k]);
                    rows.append(i, c, 0);
                    missing--;
                }
            }
        }
        budget.work += 3L * columns.length[c] + 8;
        columnMaximum[c] = -1;
        columnBuckets.remove(c);
        columnBuckets.add(c, columns.length[c]);
    }

    private void accept(int i, int c, double pivot) {
        head[i] = variableOf[c];
        variableOf[c] = NONE;
        factor.addPivot(i, pivot);
        factor.upperColumns.open(i, above.length[c]);
        for (int k = above.start[c], end = above.end(c); k < end; k++) {
            factor.upperColumns.append(i, above.index[k], above.value[k]);
        }
    }
}
