package org.ossbba.engine.convex;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.limits.Clock;

/**
 * The dense symmetric matrix [H A'; A 0] of a program, equilibrated by powers of two. The places of the curved rows are
 * left empty.
 */
final class KktMatrix {
    private static final int ROUNDS = 6;

    /** A variable's row spans all columns; the others span only the variables. */
    final double[][] rows;
    /** A variable is its scaled value times this; a row's scaled value is the row times this. */
    final double[] scale;
    /** What the objective is multiplied by. */
    final double objectiveScale;
    /** For each curved row, a multiplier that gives it about the weight of the objective. */
    final double[] typicalMultiplier;

    final boolean hasHessian;
    private final int n;

    KktMatrix(ConvexProgram program, Clock clock) {
        n = program.variables;
        int size = n + program.rows();
        rows = new double[size][];
        scale = new double[size];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[i < n ? size : n];
            double width = i < n ? program.problem.upper()[i] - program.problem.lower()[i] : 1;
            scale[i] = width > 1e-9 && width < 1e9 ? powerOfTwo(width) : 1;
        }
        hasHessian = !program.objective.form.isZero() || program.curvedRows.length > 0;
        double objectiveSize = sizeOf(program.objective);
        typicalMultiplier = new double[program.curvedRows.length];
        program.objective.form.addHessian(1, rows);
        for (int i = 0; i < typicalMultiplier.length; i++) {
            typicalMultiplier[i] = objectiveSize / sizeOf(program.curvedRows[i]);
            if (!program.curvedRows[i].cone) {
                program.curvedRows[i].form.addHessian(typicalMultiplier[i], rows);
            }
        }
        double largest = 0;
        for (int j = 0; j < n; j++) {
            largest = Math.max(largest, scale[j] * rows[j][j] * scale[j]);
        }
        objectiveScale = powerOfTwo(1 / (largest > 0 ? largest : objectiveSize));
        for (int j = 0; j < n; j++) {
            Kernels.scale(rows[j], objectiveScale, n);
        }
        placeForms(program);
        equilibrate(clock);
        if (typicalMultiplier.length > 0) {
            for (int j = 0; j < n; j++) {
                Arrays.fill(rows[j], 0, n, 0);
            }
            program.objective.form.addHessian(objectiveScale, rows);
        }
        for (int i = 0; i < size; i++) {
            applyScale(rows[i], scale[i], scale, rows[i].length);
        }
    }

    static void applyScale(double[] row, double factor, double[] scale, int length) {
        for (int j = 0; j < length; j++) {
            row[j] *= factor * scale[j];
        }
    }

    static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.max(-200, Math.min(200, Math.getExponent(value * Math.sqrt(2)))));
    }

    private double sizeOf(SplitFunction function) {
        double size = 0;
        for (Block block : function.form.blocks()) {
            for (int k = 0; k < block.variables().length; k++) {
                double width = scale[block.variables()[k]];
                double entry = block.matrix()[k][k] * width * width;
                size = Math.max(size, function.cone ? Math.sqrt(entry) : entry);
            }
        }
        size = Math.max(size, largestScaled(function.linear));
        return size > 0 ? size : 1;
    }

    private double largestScaled(SparseRow form) {
        double largest = 0;
        for (int k = 0; k < form.size(); k++) {
            largest = Math.max(largest, Math.abs(form.coefficients()[k]) * scale[form.variables()[k]]);
        }
        return largest;
    }

    private void placeForms(ConvexProgram program) {
        for (int i = 0; i < program.forms.length; i++) {
            SparseRow form = program.forms[i];
            for (int k = 0; k < form.size(); k++) {
                rows[n + i][form.variables()[k]] = form.coefficients()[k];
                rows[form.variables()[k]][n + i] = form.coefficients()[k];
            }
            scale[n + i] = form.size() == 0 ? 1 : powerOfTwo(1 / largestScaled(form));
        }
    }

    /** Ruiz's iteration, which brings the largest entry of every row near 1. */
    private void equilibrate(Clock clock) {
        double[] change = new double[rows.length];
        boolean changed = true;
        for (int round = 0; round < ROUNDS && changed; round++) {
            clock.check();
            changed = false;
            for (int i = 0; i < rows.length; i++) {
                // The largest entry of a semidefinite matrix is on its diagonal.
                double largest = i < n ? Math.abs(rows[i][i]) * scale[i] : 0;
                for (int j = i < n ? n : 0; j < rows[i].length; j++) {
                    largest = Math.max(largest, Math.abs(rows[i][j]) * scale[j]);
                }
                change[i] = largest > 0 ? powerOfTwo(1 / Math.sqrt(largest * scale[i])) : 1;
            }
            for (int i = 0; i < rows.length; i++) {
                scale[i] *= change[i];
                changed |= change[i] != 1;
            }
        }
    }
}
