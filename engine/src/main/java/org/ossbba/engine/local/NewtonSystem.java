package org.ossbba.engine.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Budget;

/**
 * The matrix [H + diag(s), J'; J, -diag(d)] with d positive. Its first n unknowns are the step and the others are the
 * negated change of the multipliers. The step is a minimiser exactly when as many pivots are negative as J has rows.
 */
final class NewtonSystem {
    /** Keeps the fixed pivot order stable; refinement takes most of it out again. */
    private static final double REGULARISATION = 1e-10;

    private static final int MOST_REFINEMENTS = 3;

    private final int n;
    private final int size;
    /** The diagonal comes first, then the Jacobian, then the rest of the Hessian. */
    private final int[] row;

    private final int[] column;
    private final double[] value;
    private final int[] entryOfTerm;
    private final double[] diagonal;
    private final double[] residual;
    private final double[] solution;
    private final int entries;
    private @Nullable SymmetricFactor factor;

    /** Keeps the last pattern and its ordering for as long as the same variables are fixed. */
    static final class Cache {
        private int[] place = new int[0];
        private @Nullable NewtonSystem system;

        /** Returns null if the budget does not allow even one factorisation. */
        @Nullable
        NewtonSystem of(ScaledModel model, Budget budget) {
            NewtonSystem known = system;
            if (known == null || !Arrays.equals(place, model.place)) {
                known = new NewtonSystem(model);
                system = known;
                place = model.place;
            }
            if (known.factor == null) {
                known.factor = SymmetricFactor.analyse(known.size, known.row, known.column, known.entries, budget);
            }
            return known.factor == null || budget.lacks(known.factor.work) ? null : known;
        }
    }

    private NewtonSystem(ScaledModel model) {
        Functions f = model.functions;
        n = model.n;
        size = n + model.sides;
        row = new int[size + f.entries + f.terms];
        column = new int[row.length];
        int count = 0;
        for (; count < size; count++) {
            row[count] = count;
            column[count] = count;
        }
        for (int i = 0; i < model.sides; i++) {
            for (int k = f.start[i]; k < f.start[i + 1]; k++) {
                row[count] = n + i;
                column[count++] = f.variable[k];
            }
        }
        entryOfTerm = new int[f.terms];
        entries = listHessian(f, count);
        value = new double[entries];
        diagonal = new double[size];
        residual = new double[size];
        solution = new double[size];
    }

    /** Gives the products of the same two variables one entry, and returns the number of all entries. */
    private int listHessian(Functions f, int from) {
        int[] head = new int[n];
        int[] next = new int[f.terms];
        Arrays.fill(head, -1);
        for (int t = 0; t < f.terms; t++) {
            int j = Math.max(f.variable[f.first[t]], f.variable[f.second[t]]);
            next[t] = head[j];
            head[j] = t;
        }
        int[] seen = new int[n];
        int count = from;
        for (int j = 0; j < n; j++) {
            int rowStart = count;
            for (int t = head[j]; t >= 0; t = next[t]) {
                int k = Math.min(f.variable[f.first[t]], f.variable[f.second[t]]);
                if (k != j && seen[k] < rowStart) {
                    row[count] = j;
                    column[count] = k;
                    seen[k] = count++;
                }
                entryOfTerm[t] = k == j ? j : seen[k];
            }
        }
        return count;
    }

    /** Sets J, the diagonal (s, then d) and H as the weighted sum of the functions' Hessians. */
    void assemble(Functions f, double[] gradients, double[] weights, double[] newDiagonal, Budget budget) {
        Arrays.fill(value, 0);
        System.arraycopy(gradients, 0, value, size, f.start[size - n]);
        for (int i = 0; i < f.count; i++) {
            double weight = weights[i];
            for (int t = f.termStart[i], end = weight == 0 ? 0 : f.termStart[i + 1]; t < end; t++) {
                value[entryOfTerm[t]] += weight * f.coefficient[t];
            }
        }
        for (int j = 0; j < size; j++) {
            diagonal[j] = j < n ? 2 * value[j] + newDiagonal[j] : -newDiagonal[j];
        }
        budget.work += entries + 2L * f.terms;
    }

    /** Factorises with a multiple of the identity added to H. Returns whether the inertia is right. */
    boolean factorise(double shift, Budget budget) {
        for (int j = 0; j < size; j++) {
            value[j] = diagonal[j] + (j < n ? shift + REGULARISATION : -REGULARISATION);
        }
        boolean right = factor != null && factor.factorise(value, size - n, budget);
        System.arraycopy(diagonal, n, value, n, size - n);
        return right;
    }

    /** Solves in place, with iterative refinement for as long as that helps. */
    void solve(double[] vector, Budget budget) {
        SymmetricFactor factorised = factor;
        if (factorised == null) {
            throw new IllegalStateException("there is no factorisation");
        }
        System.arraycopy(vector, 0, solution, 0, size);
        factorised.solve(solution, budget);
        double previous = Double.POSITIVE_INFINITY;
        double enough = 1e-10 * largest(vector);
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            for (int j = 0; j < size; j++) {
                residual[j] = vector[j] - value[j] * solution[j];
            }
            for (int k = size; k < entries; k++) {
                residual[row[k]] -= value[k] * solution[column[k]];
                residual[column[k]] -= value[k] * solution[row[k]];
            }
            budget.work += 3L * entries;
            double error = largest(residual);
            if (!(error > enough && error < 0.5 * previous)) {
                break;
            }
            previous = error;
            factorised.solve(residual, budget);
            for (int j = 0; j < size; j++) {
                solution[j] += residual[j];
            }
        }
        System.arraycopy(solution, 0, vector, 0, size);
    }

    private double largest(double[] vector) {
        double largest = 0;
        for (int j = 0; j < size; j++) {
            double entry = Math.abs(vector[j]);
            largest = entry > largest ? entry : largest;
        }
        return largest;
    }
}
