package org.ossbba.expressions.rewrite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Recognises a quadratic function that is never negative, so that its root needs no row for its domain, and stays a cone. */
final class Norms {
    private static final int MOST_VARIABLES = 3000;
    private static final double ROUNDING = 1e-12;

    private Norms() {}

    /** By a Cholesky factorisation. A mistake at rounding level only relaxes the model, and points are checked anyway. */
    static boolean isNeverNegative(Signomial function) {
        Map<Integer, Integer> places = new HashMap<>();
        for (Monomial monomial : function.terms().keySet()) {
            for (Monomial.Power power : monomial.powers()) {
                places.putIfAbsent(power.atom(), places.size() + 1);
            }
        }
        if (function.degree() != 2 || places.size() > MOST_VARIABLES) {
            return false;
        }
        // The lower triangle of the form in (1, x).
        double[][] matrix = new double[places.size() + 1][];
        Arrays.setAll(matrix, i -> new double[i + 1]);
        for (Map.Entry<Monomial, Double> term : function.terms().entrySet()) {
            Monomial monomial = term.getKey();
            int i = monomial.size() == 0 ? 0 : places.getOrDefault(monomial.atom(0), 0);
            int j = monomial.degree() < 2 ? 0 : places.getOrDefault(monomial.atom(monomial.size() - 1), 0);
            matrix[Math.max(i, j)][Math.min(i, j)] += term.getValue() / (i == j ? 1 : 2);
        }
        return factorises(matrix);
    }

    private static boolean factorises(double[][] matrix) {
        for (double[] row : matrix) {
            int last = row.length - 1;
            row[last] *= 1 + ROUNDING;
            for (int j = 0; j <= last; j++) {
                double rest = row[j];
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * matrix[j][k];
                }
                row[j] = j == last ? Math.sqrt(rest) : rest == 0 ? 0 : rest / matrix[j][j];
            }
            if (!Double.isFinite(row[last])) {
                return false;
            }
        }
        return true;
    }
}
