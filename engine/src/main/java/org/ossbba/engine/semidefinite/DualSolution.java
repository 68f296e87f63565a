package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;

/**
 * What a semidefinite bound rests on, in the units of the problem. Each coordinate a stands for {@code z = (x - centre) /
 * radius}, and one more for the number 1. Nobody writes to its arrays.
 */
public final class DualSolution {
    /** The variable of each coordinate. */
    public final int[] variables;

    public final double[] centres;
    public final double[] radii;

    /** The multiplier of {@code 1 - z^2 >= 0} for each coordinate. */
    public final double[] ofSquares;

    /** That of each quadratic row. A positive one prices the upper side. */
    public final double[] ofRows;

    /** Keys of {@link Triangle} inequalities. */
    public final long[] triangles;

    public final double[] ofTriangles;

    /** Takes the next multipliers of a Lagrangian, with the shift that made its matrix definite. */
    DualSolution(AugmentedLagrangian lagrangian, double shift) {
        ScaledBox box = lagrangian.box;
        double scale = box.objective.scale;
        variables = box.variableOf;
        centres = new double[box.size];
        radii = new double[box.size];
        ofSquares = new double[box.size];
        for (int a = 0; a < box.size; a++) {
            centres[a] = box.centre[variables[a]];
            radii[a] = box.radius[variables[a]];
            ofSquares[a] = scale * (lagrangian.next[a] + shift);
        }
        ofRows = new double[box.sides.length / 2];
        for (int k = 0; k < box.sides.length; k++) {
            ScaledForm side = box.sides[k];
            if (side != null) {
                ofRows[k / 2] += (k % 2 == 0 ? -scale : scale) * lagrangian.next[box.size + k] / side.scale;
            }
        }
        triangles = Arrays.copyOf(lagrangian.triangles.keys, lagrangian.triangles.count);
        ofTriangles = Arrays.copyOf(lagrangian.triangles.next, triangles.length);
        Kernels.scale(ofTriangles, scale, ofTriangles.length);
    }
}
