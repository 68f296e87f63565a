package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.algebra.Eigenpair;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.Lanczos;
import org.ossbba.engine.algebra.Products;
import org.ossbba.engine.limits.Clock;

/** Turns the rows of a thin factor, apart from the first, onto the principal axes of the covariance that they make. */
final class PrincipalRows {
    /** A row with less than this share of the largest one's variance is not needed. */
    private static final double NEGLIGIBLE = 5e-3;

    private static final int SPARE = 2;

    private PrincipalRows() {}

    /** The first row, the principal ones that matter, and some spare rows of zeros up to a multiple of four. */
    static double[][] of(double[] factor, int width, Clock clock) {
        int count = factor.length / width - 1;
        double[][] rows = new double[count][];
        double[][] negated = new double[count][count];
        for (int k = 0; k < count; k++) {
            rows[k] = Arrays.copyOfRange(factor, (k + 1) * width, (k + 2) * width);
            for (int l = 0; l <= k; l++) {
                negated[k][l] = -Kernels.dot(rows[k], rows[l], width);
                negated[l][k] = negated[k][l];
            }
        }
        List<Eigenpair> axes = Lanczos.negativePairs(negated, count, clock);
        int kept = 0;
        while (kept < axes.size()
                && -axes.get(kept).value() > -NEGLIGIBLE * axes.get(0).value() + 1e-9) {
            kept++;
        }
        double[][] thin = new double[Math.min(Products.padded(1 + kept + SPARE), width + 4)][width];
        System.arraycopy(factor, 0, thin[0], 0, width);
        for (int k = 0; k < Math.min(axes.size(), thin.length - 1); k++) {
            Kernels.combine(thin[k + 1], axes.get(k).vector(), rows, count, 0, width);
        }
        return thin;
    }
}
