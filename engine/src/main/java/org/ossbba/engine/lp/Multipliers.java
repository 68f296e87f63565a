package org.ossbba.engine.lp;

import java.util.Arrays;

/** Row multipliers in the caller's units, with their reduced costs and a plain estimate of the bound that they give. */
final class Multipliers {
    double[] row = new double[0];
    final double[] reduced;

    private final Tableau tableau;
    private final ScaledProgram program;

    Multipliers(Tableau tableau) {
        this.tableau = tableau;
        program = tableau.program;
        reduced = new double[program.variables];
    }

    void clear() {
        if (row.length < program.rowCount) {
            row = new double[program.lower.length - program.variables];
        }
        Arrays.fill(row, 0, program.rowCount, 0);
        System.arraycopy(program.cost, 0, reduced, 0, reduced.length);
    }

    /** Adopts the tableau's last multipliers and returns their bound on the unperturbed objective. */
    double adoptDuals() {
        return adopt(tableau.duals, 1, tableau.costScale, 1) / tableau.costScale;
    }

    /** Adopts a multiple of the leaving row of the inverse, and returns a positive number if that is a Farkas proof. */
    double adoptFarkas(double sign) {
        return adopt(tableau.inverseRow, sign, 1, 0);
    }

    private double adopt(IndexedVector scaled, double sign, double scale, double costWeight) {
        clear();
        int n = program.variables;
        double[] unit = program.unit;
        for (int j = 0; j < n; j++) {
            reduced[j] *= costWeight * scale * unit[j];
        }
        double bound = 0;
        double magnitude = 0;
        double largest = 1;
        for (int k = 0; k < scaled.count; k++) {
            int i = scaled.index[k];
            double y = sign * scaled.value[i];
            double side = y > 0 ? program.lower[n + i] : program.upper[n + i];
            if (Double.isFinite(side) && Double.isFinite(y) && Math.abs(y) > IndexedVector.CANCELLED) {
                row[i] = y / (unit[n + i] * scale);
                double term = y * side / unit[n + i];
                bound += term;
                magnitude += Math.abs(term);
                largest = Math.max(largest, Math.abs(y));
                tableau.budget.work += program.rows.addTo(reduced, i, -y);
            }
        }
        for (int j = 0; j < n; j++) {
            double d = reduced[j];
            double side = d > 0 ? program.lower[j] : program.upper[j];
            if (Double.isFinite(side)) {
                double term = d * side / unit[j];
                bound += term;
                magnitude += Math.abs(term);
            } else if (Math.abs(d) > 1e-13 * largest) {
                bound = Double.NEGATIVE_INFINITY;
            }
            reduced[j] = d / (unit[j] * scale);
        }
        tableau.budget.work += 4L * n;
        return bound - 1e-14 * magnitude;
    }
}
