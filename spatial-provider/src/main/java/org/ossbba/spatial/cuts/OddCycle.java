package org.ossbba.spatial.cuts;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/**
 * With each variable scaled to y in [-1, 1], the sum of {@code 1 + sign * y[i] * y[j]} round a cycle is at least 2 if
 * the number of positive signs is odd. The sum is multilinear, so it is least at a corner, where the values cannot
 * change an odd number of times. Three edges give the triangle inequalities.
 */
final class OddCycle implements Cut {
    final int[] variables;
    final boolean[] positive;

    /** Edge k joins variable k to the next. */
    OddCycle(int[] variables, boolean[] positive) {
        this.variables = variables;
        this.positive = positive;
    }

    @Override
    public void write(CutBuffer buffer) {
        for (int k = 0; k < variables.length; k++) {
            int i = variables[k];
            int j = variables[(k + 1) % variables.length];
            double weight = 1 / (radius(buffer, i) * radius(buffer, j));
            buffer.addProduct(positive[k] ? weight : -weight, i, centre(buffer, i), j, centre(buffer, j));
        }
        buffer.addConstant(variables.length - 2, 1 + 16 * Kernels.EPSILON);
    }

    private static double centre(CutBuffer buffer, int j) {
        return (buffer.end(j, false) + buffer.end(j, true)) / 2;
    }

    private static double radius(CutBuffer buffer, int j) {
        double centre = centre(buffer, j);
        double radius = Math.max(buffer.upper[j] - centre, centre - buffer.lower[j]);
        if (radius <= 1e-4 * Math.max(1, Math.abs(centre))) {
            buffer.reject();
        }
        return radius;
    }
}
