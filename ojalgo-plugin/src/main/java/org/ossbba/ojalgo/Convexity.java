package org.ossbba.ojalgo;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ossbba.spi.Quadratic;

/** The test that ojAlgo's convex solver leaves out. In doubt it says no, since a global solver is right either way. */
final class Convexity {
    /** The least eigenvalue that counts as positive, once the diagonal is scaled to 1. */
    private static final double MARGIN = 1e-8;

    /** The dense test of this many variables takes 128 MB. */
    private static final int LARGEST_DENSE = 4000;

    private Convexity() {}

    /** Whether the objective is strictly convex in the variables that are not fixed; concave, when maximising. */
    static boolean isStrict(ExpressionsBasedModel model) {
        double sign = model.getOptimisationSense() == Optimisation.Sense.MAX ? -1 : 1;
        Quadratic objective = Translation.terms(model.objective()).build().times(sign);
        int[] free = freeVariables(objective, model);
        Quadratic form = restricted(objective, free);
        double[] diagonal = new double[free.length];
        double[] offDiagonal = new double[diagonal.length];
        for (int k = 0; k < form.size(); k++) {
            if (form.first(k) == form.second(k)) {
                diagonal[form.first(k)] = form.coefficient(k);
            } else {
                offDiagonal[form.first(k)] += Math.abs(form.coefficient(k)) / 2;
                offDiagonal[form.second(k)] += Math.abs(form.coefficient(k)) / 2;
            }
        }
        boolean dominant = true;
        for (int j = 0; j < diagonal.length; j++) {
            if (diagonal[j] <= 0) {
                return false;
            }
            dominant &= (1 - MARGIN) * diagonal[j] > offDiagonal[j];
        }
        return dominant || (diagonal.length <= LARGEST_DENSE && factorises(form, diagonal));
    }

    /** One that presolve fixed counts if it is in a product, since the row that fixed it may have changed since. */
    private static int[] freeVariables(Quadratic objective, ExpressionsBasedModel model) {
        BitSet inProduct = new BitSet();
        for (int k = 0; k < objective.size(); k++) {
            inProduct.set(objective.first(k));
            inProduct.set(objective.second(k));
        }
        WrittenLimits written = WrittenLimits.of(model);
        return IntStream.range(0, model.countVariables())
                .filter(j -> inProduct.get(j)
                        ? !written.of(model.getVariable(j)).isPoint()
                        : !model.getVariable(j).isEqualityConstraint())
                .toArray();
    }

    private static Quadratic restricted(Quadratic form, int[] variables) {
        Quadratic.Builder free = Quadratic.builder();
        for (int k = 0; k < form.size(); k++) {
            int i = Arrays.binarySearch(variables, form.first(k));
            int j = Arrays.binarySearch(variables, form.second(k));
            if (i >= 0 && j >= 0) {
                free.add(form.coefficient(k), i, j);
            }
        }
        return free.build();
    }

    /** Scaled to a unit diagonal, so that a variable in small units cannot hide its curvature. */
    private static boolean factorises(Quadratic form, double[] diagonal) {
        R064Store matrix = R064Store.FACTORY.make(diagonal.length, diagonal.length);
        matrix.fillDiagonal(1 - MARGIN);
        for (int k = 0; k < form.size(); k++) {
            int i = form.first(k);
            int j = form.second(k);
            if (i != j) {
                double entry = form.coefficient(k) / 2 / Math.sqrt(diagonal[i]) / Math.sqrt(diagonal[j]);
                matrix.set(i, j, entry);
                matrix.set(j, i, entry);
            }
        }
        Cholesky<Double> cholesky = Cholesky.R064.make(matrix);
        return cholesky.decompose(matrix) && cholesky.isSPD();
    }
}
