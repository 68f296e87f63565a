package org.ossbba.spatial.formulation;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/**
 * The row {@code offset + sum of w[k] x[k]^2 <= weight * s * t}, which is convex wherever s and t keep one sign. If they
 * are the same variable it is a second-order cone, and else a rotated one.
 *
 * @param sign the body times this is the left side less the right, without the offset
 * @param axis the place of the term in s and t
 */
public record Cone(Quadratic body, double sign, double offset, int axis) {
    private static final int MANY = 20;

    /** With so many, columns for their products would triple the relaxation's rows, and add little to their tangents. */
    public static boolean areMany(Problem problem) {
        int cones = 0;
        for (Constraint row : problem.quadraticRows()) {
            cones += isConvex(row, problem) ? 1 : 0;
        }
        return cones >= MANY;
    }

    public static @Nullable Cone of(Constraint row) {
        Quadratic body = row.body();
        for (int sign = 1; sign >= -1 && body.linear().size() == 0 && body.size() > 1; sign -= 2) {
            double offset = sign > 0 ? -row.upper() : row.lower();
            int others = 0;
            int axis = 0;
            for (int k = 0; k < body.size(); k++) {
                if (sign * body.coefficient(k) < 0 || body.first(k) != body.second(k)) {
                    others++;
                    axis = k;
                }
            }
            if (others == 1 && sign * body.coefficient(axis) < 0 && offset >= 0) {
                return new Cone(body, sign, offset, axis);
            }
        }
        return null;
    }

    /** Whether a row is a cone within a problem's bounds, and has no other side. */
    static boolean isConvex(Constraint row, Problem problem) {
        Cone cone = Double.isInfinite(row.lower()) || Double.isInfinite(row.upper()) ? of(row) : null;
        return cone != null && cone.side(problem.lower(), problem.upper()) != 0;
    }

    /** The sign that s and t share throughout a box, or 0. */
    public int side(double[] lower, double[] upper) {
        int s = body.first(axis);
        int t = body.second(axis);
        return lower[s] >= 0 && lower[t] >= 0 ? 1 : upper[s] <= 0 && upper[t] <= 0 ? -1 : 0;
    }
}
