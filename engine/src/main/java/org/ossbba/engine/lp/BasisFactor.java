package org.ossbba.engine.lp;

import java.util.Arrays;
import org.ossbba.engine.limits.Budget;

/**
 * The basis as L R<sup>-1</sup> U, where R holds the row operations of Forrest-Tomlin updates. A basic variable's
 * position is the row of its pivot, so rows and positions share one numbering and no solve permutes.
 */
final class BasisFactor {
    private static final int MOST_UPDATES = 400;

    final SparseLines lowerColumns = new SparseLines();
    final SparseLines upperColumns = new SparseLines();
    int updates;

    private final Budget budget;
    private final Elimination elimination;
    private final SparseLines lowerRows = new SparseLines();
    private final SparseLines upperRows = new SparseLines();
    private final SparseLines operations = new SparseLines();
    private final int[] operationRow = new int[MOST_UPDATES];
    private final PivotOrder lowerOrder = new PivotOrder();
    private final PivotOrder upperOrder = new PivotOrder();
    private final IndexedVector spike = new IndexedVector();
    private final IndexedVector inverseRow = new IndexedVector();
    private double[] inverseDiagonal = new double[0];
    private double[] ones = new double[0];
    private int operationCount;
    private long factorWork;
    private long workLostToUpdates;
    private long addedEntries;

    BasisFactor(Budget budget) {
        this.budget = budget;
        elimination = new Elimination(this, budget);
        operations.reset(MOST_UPDATES);
    }

    /** Factorises the basic columns and writes each position's variable. Returns false if it was interrupted. */
    boolean factorise(ScaledProgram program, byte[] status, int[] head) {
        long before = budget.work;
        int m = program.rowCount;
        if (ones.length < m) {
            inverseDiagonal = new double[2 * m];
            ones = new double[2 * m];
            Arrays.fill(ones, 1);
        }
        spike.reserve(m);
        inverseRow.reserve(m);
        lowerColumns.reset(m);
        upperColumns.reset(m);
        lowerOrder.reset(m);
        upperOrder.reset(m + MOST_UPDATES);
        operations.used = 0;
        operationCount = 0;
        updates = 0;
        workLostToUpdates = 0;
        addedEntries = 0;
        if (!elimination.run(program, status, head)) {
            return false;
        }
        if (lowerColumns.used > 0) {
            lowerRows.transpose(lowerColumns, m, m, 0);
        }
        upperRows.transpose(upperColumns, m, m, 2);
        budget.work += 6L * m + 3L * (lowerColumns.used + upperColumns.used);
        factorWork = budget.work - before + 2L * program.entries;
        return true;
    }

    void addPivot(int row, double pivot) {
        inverseDiagonal[row] = 1 / pivot;
        lowerOrder.append(row);
        upperOrder.append(row);
    }

    /** Trades sparsity for stability from now on. */
    void pivotCautiously() {
        elimination.threshold = Math.min(0.9, 2 * elimination.threshold);
    }

    /** Whether the updates have cost more than a new factorisation would. */
    boolean isWorn() {
        return updates >= MOST_UPDATES || (updates >= 30 && workLostToUpdates > 2 * factorWork);
    }

    /** Solves B x = b in place. An entering column leaves what {@link #update} needs. */
    void solve(IndexedVector vector, boolean entering) {
        if (lowerColumns.used > 0) {
            budget.work += lowerOrder.substitute(lowerColumns, ones, false, vector);
        }
        for (int k = 0; k < operationCount; k++) {
            double sum = operations.dot(k, vector.value);
            if (sum != 0) {
                vector.add(operationRow[k], sum);
            }
        }
        budget.work += operations.used;
        workLostToUpdates += operations.used + addedEntries / 4;
        if (entering) {
            spike.copy(vector);
        }
        budget.work += upperOrder.substitute(upperColumns, inverseDiagonal, true, vector);
    }

    /** Solves B'y = b in place. The unit vector of a leaving position leaves what {@link #update} needs. */
    void solveTransposed(IndexedVector vector, boolean leaving) {
        budget.work += upperOrder.substitute(upperRows, inverseDiagonal, false, vector);
        if (leaving) {
            inverseRow.copy(vector);
        }
        for (int k = operationCount - 1; k >= 0; k--) {
            double entry = vector.value[operationRow[k]];
            if (Math.abs(entry) > IndexedVector.NEGLIGIBLE) {
                budget.work += vector.add(operations, k, entry);
            }
        }
        if (lowerColumns.used > 0) {
            budget.work += lowerOrder.substitute(lowerRows, ones, true, vector);
        }
    }

    /** Puts the last entering column at the last leaving position, where its solution has the entry {@code pivot}. */
    void update(int position, double pivot) {
        for (int k = upperColumns.start[position], end = upperColumns.end(position); k < end; k++) {
            upperRows.remove(upperColumns.index[k], position);
        }
        for (int k = upperRows.start[position], end = upperRows.end(position); k < end; k++) {
            upperColumns.remove(upperRows.index[k], position);
        }
        int removed = upperColumns.length[position] + upperRows.length[position];
        upperRows.length[position] = 0;
        upperColumns.reopen(position, spike.count);
        for (int k = 0; k < spike.count; k++) {
            int i = spike.index[k];
            if (i != position && Math.abs(spike.value[i]) > IndexedVector.NEGLIGIBLE) {
                upperColumns.append(position, i, spike.value[i]);
                upperRows.append(i, position, spike.value[i]);
            }
        }
        if (inverseRow.count > 1) {
            double diagonal = 1 / inverseDiagonal[position];
            operations.open(operationCount, inverseRow.count);
            for (int k = 0; k < inverseRow.count; k++) {
                int i = inverseRow.index[k];
                if (i != position) {
                    operations.append(operationCount, i, inverseRow.value[i] * diagonal);
                }
            }
            operationRow[operationCount++] = position;
        }
        inverseDiagonal[position] /= pivot;
        upperOrder.moveToEnd(position);
        addedEntries = Math.max(0, addedEntries + spike.count - removed);
        budget.work += 4L * (removed + spike.count) + inverseRow.count;
        updates++;
    }
}
