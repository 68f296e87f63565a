package org.ossbba.spatial.cuts;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spi.Quadratic;

/** The row {@code offset + sum of w[k] x[k]^2 <= weight * t^2}, which is convex wherever t has one sign. Immutable. */
final class ConeRow {
    private final Quadratic body;
    private final double sign;
    private final double offset;
    private final int axis;

    private ConeRow(Quadratic body, double sign, double offset, int axis) {
        this.body = body;
        this.sign = sign;
        this.offset = offset;
        this.axis = axis;
    }

    static @Nullable ConeRow of(Constraint row) {
        Quadratic body = row.body();
        for (int sign = 1; sign >= -1 && body.linear().size() == 0 && body.size() > 1; sign -= 2) {
            double offset = sign > 0 ? -row.upper() : row.lower();
            int negative = 0;
            int axis = 0;
            for (int k = 0; k < body.size(); k++) {
                if (body.first(k) != body.second(k)) {
                    return null;
                }
                if (sign * body.coefficient(k) < 0) {
                    negative++;
                    axis = k;
                }
            }
            if (negative == 1 && offset >= 0) {
                return new ConeRow(body, sign, offset, axis);
            }
        }
        return null;
    }

    /** Writes the Cauchy-Schwarz inequality that is tight in the direction of a point, if t has one sign in the box. */
    boolean writeTangent(double[] point, CutBuffer buffer) {
        int t = body.first(axis);
        double squares = offset;
        for (int k = 0; k < body.size(); k++) {
            double x = point[body.first(k)];
            squares += k == axis ? 0 : sign * body.coefficient(k) * x * x;
        }
        if ((buffer.lower[t] < 0 && buffer.upper[t] > 0) || !(squares > 1e-18)) {
            return false;
        }
        // Any vector of length at most 1 will do, so a slightly longer norm absorbs the rounding of every coefficient.
        double norm = Math.sqrt(squares) * (1 + (body.size() + 8) * Kernels.EPSILON);
        buffer.clear();
        buffer.addConstant(-1, offset / norm);
        for (int k = 0; k < body.size(); k++) {
            double weight = sign * body.coefficient(k);
            int j = body.first(k);
            double coefficient =
                    k == axis ? (buffer.lower[t] >= 0 ? 1 : -1) * Math.sqrt(-weight) : -weight * point[j] / norm;
            buffer.add(coefficient, j, 0.0);
        }
        return buffer.finish();
    }
}
