package org.ossbba.engine.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Budget;

/**
 * L D L' of sparse symmetric matrices that share a pattern, row by row in a fixed order. The pivots may have either
 * sign. It is our own because it must count its work, stop on request and give up at the first pivot that spoils the
 * inertia, and because loading ojAlgo's classes takes 0.2 s, ten times a usual local solve.
 */
final class SymmetricFactor {
    /** Beyond this the factor would take gigabytes. */
    private static final int MOST_ENTRIES = 20_000_000;

    private final int size;
    private final int[] order;
    /** The permuted lower triangle by rows, each entry with its place in the caller's list. */
    private final int[] inputStart;

    private final int[] inputColumn;
    private final int[] inputSource;
    private final int[] parent;
    private final int[] start;
    private final int[] filled;
    private final int[] mark;
    private final int[] pattern;
    private final double[] inversePivot;
    private final double[] dense;
    private DenseTail tail = new DenseTail(new int[0]);
    private int[] index = new int[0];
    private double[] value = new double[0];

    /** The work of one factorisation; infinite if the factor is too large to hold. */
    double work;

    private SymmetricFactor(int[] order, int[] row, int[] column, int entries) {
        this.order = order;
        size = order.length;
        int[] rank = new int[size];
        for (int k = 0; k < size; k++) {
            rank[order[k]] = k;
        }
        inputStart = new int[size + 2];
        for (int k = 0; k < entries; k++) {
            inputStart[Math.max(rank[row[k]], rank[column[k]]) + 2]++;
        }
        for (int i = 0; i < size; i++) {
            inputStart[i + 2] += inputStart[i + 1];
        }
        inputColumn = new int[entries];
        inputSource = new int[entries];
        for (int k = 0; k < entries; k++) {
            int at = inputStart[Math.max(rank[row[k]], rank[column[k]]) + 1]++;
            inputColumn[at] = Math.min(rank[row[k]], rank[column[k]]);
            inputSource[at] = k;
        }
        parent = new int[size];
        start = new int[size + 1];
        filled = new int[size];
        mark = new int[size];
        pattern = new int[size];
        inversePivot = new double[size];
        dense = new double[size];
    }

    /** Takes the distinct entries of one triangle. Returns null if the budget ran out. */
    static @Nullable SymmetricFactor analyse(int size, int[] row, int[] column, int entries, Budget budget) {
        int[] order = new MinimumDegree(size, row, column, entries).order(budget);
        if (order == null) {
            return null;
        }
        SymmetricFactor factor = new SymmetricFactor(order, row, column, entries);
        factor.countEntries(budget);
        return factor;
    }

    /** Builds the elimination tree and counts each column's entries. */
    private void countEntries(Budget budget) {
        long total = 0;
        for (int i = 0; i < size && total <= MOST_ENTRIES; i++) {
            parent[i] = -1;
            mark[i] = i;
            for (int k = inputStart[i]; k < inputStart[i + 1]; k++) {
                for (int j = inputColumn[k]; mark[j] != i; j = parent[j]) {
                    parent[j] = parent[j] < 0 ? i : parent[j];
                    mark[j] = i;
                    filled[j]++;
                    total++;
                }
            }
        }
        work += 4L * size + inputColumn.length;
        budget.work += 2 * total + 10L * inputColumn.length;
        if (total > MOST_ENTRIES) {
            work = Double.POSITIVE_INFINITY;
            return;
        }
        tail = new DenseTail(filled);
        work += tail.work();
        for (int j = 0; j < size; j++) {
            int count = j < tail.first ? filled[j] : 0;
            start[j + 1] = start[j] + count;
            work += count * (count / 2.0 + 8);
        }
    }

    /** Returns whether the matrix has exactly that many negative pivots and no zero one, within the budget. */
    boolean factorise(double[] entries, int negatives, Budget budget) {
        if (index.length < start[size]) {
            index = new int[start[size]];
            value = new double[start[size]];
        }
        int found = 0;
        Arrays.fill(dense, 0);
        for (int i = 0; i < size; i++) {
            filled[i] = start[i];
            double pivot = eliminateRow(i, scatterRow(i, entries), budget);
            found += pivot < 0 ? 1 : 0;
            inversePivot[i] = 1 / pivot;
            if (!(Math.abs(pivot) > 1e-100 && Math.abs(pivot) < 1e100) || found > negatives || budget.isSpent()) {
                return false;
            }
        }
        return found == negatives;
    }

    /** Leaves the row's columns in topological order at the end of {@link #pattern}, and returns where they start. */
    private int scatterRow(int i, double[] entries) {
        int top = size;
        mark[i] = i;
        for (int k = inputStart[i]; k < inputStart[i + 1]; k++) {
            dense[inputColumn[k]] = entries[inputSource[k]];
            int length = 0;
            for (int j = inputColumn[k]; j < tail.first && mark[j] != i; j = parent[j]) {
                pattern[length++] = j;
                mark[j] = i;
            }
            while (length > 0) {
                pattern[--top] = pattern[--length];
            }
        }
        return top;
    }

    private double eliminateRow(int i, int top, Budget budget) {
        double[] row = dense;
        int[] rows = index;
        double[] values = value;
        double pivot = row[i];
        row[i] = 0;
        long flops = 4;
        for (int at = top; at < size; at++) {
            int j = pattern[at];
            double entry = row[j];
            row[j] = 0;
            int end = filled[j]++;
            for (int k = start[j]; k < end; k++) {
                row[rows[k]] -= values[k] * entry;
            }
            flops += end - start[j] + 8;
            rows[end] = i;
            values[end] = entry * inversePivot[j];
            pivot -= values[end] * entry;
        }
        budget.work += flops;
        return i < tail.first ? pivot : pivot - tail.eliminate(i, row, inversePivot, budget);
    }

    /** Solves in place. */
    void solve(double[] vector, Budget budget) {
        for (int i = 0; i < size; i++) {
            dense[i] = vector[order[i]];
        }
        for (int j = 0; j < size; j++) {
            double entry = dense[j];
            for (int k = start[j], end = start[j + 1]; k < end; k++) {
                dense[index[k]] -= value[k] * entry;
            }
        }
        tail.solve(dense, inversePivot, budget);
        for (int j = size - 1; j >= 0; j--) {
            double entry = j < tail.first ? dense[j] * inversePivot[j] : dense[j];
            for (int k = start[j], end = start[j + 1]; k < end; k++) {
                entry -= value[k] * dense[index[k]];
            }
            dense[j] = entry;
            vector[order[j]] = entry;
        }
        budget.work += 2L * index.length + 8L * size;
    }
}
