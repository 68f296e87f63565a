package org.ossbba.engine.lp;

import java.util.Arrays;

/** The leaving variable's row of the tableau, over the non-basic variables that can move. */
final class PivotRow {
    int[] variable = new int[0];
    double[] entry = new double[0];
    int size;

    private final Tableau t;
    private final IndexedVector product = new IndexedVector();

    PivotRow(Tableau tableau) {
        t = tableau;
        product.reserve(t.n);
    }

    void reserve(int capacity) {
        variable = new int[capacity];
        entry = new double[capacity];
    }

    /** Multiplies the tableau's row of the inverse with the matrix, by rows so that its zeros cost nothing. */
    void compute() {
        IndexedVector inverseRow = t.inverseRow;
        int n = t.n;
        SparseLines rows = t.program.rows;
        long work = 0;
        size = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            int i = inverseRow.index[k];
            work += rows.length[i];
            keep(n + i, -inverseRow.value[i]);
        }
        double[] sum = product.value;
        if (work > n / 3) {
            for (int k = 0; k < inverseRow.count; k++) {
                rows.addTo(sum, inverseRow.index[k], inverseRow.value[inverseRow.index[k]]);
            }
            for (int j = 0; j < n; j++) {
                keep(j, sum[j]);
            }
            Arrays.fill(sum, 0, n, 0);
            t.budget.work += work + n;
        } else {
            for (int k = 0; k < inverseRow.count; k++) {
                product.add(rows, inverseRow.index[k], inverseRow.value[inverseRow.index[k]]);
            }
            for (int k = 0; k < product.count; k++) {
                int j = product.index[k];
                keep(j, sum[j]);
                sum[j] = 0;
            }
            product.count = 0;
            t.budget.work += 3 * work;
        }
    }

    private void keep(int j, double value) {
        // Written without a branch, which could not be predicted. BASIC and FIXED are zero in the low bits.
        variable[size] = j;
        entry[size] = value;
        size += (Math.abs(value) > IndexedVector.NEGLIGIBLE ? 1 : 0) & (((t.status[j] & 3) + 3) >> 2);
    }
}
