package org.ossbba.spatial.cuts;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.spatial.formulation.Cone;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spi.Quadratic;

/** Writes the tangent planes of a {@link Cone}. */
final class ConeTangent {
    private ConeTangent() {}

    /**
     * Writes the Cauchy-Schwarz inequality that is tight in the direction of a point, if the cone is convex in the box.
     * The product st is the square of (s + t) / 2 less that of (s - t) / 2.
     */
    static boolean write(Cone cone, double[] point, CutBuffer buffer) {
        Quadratic body = cone.body();
        int s = body.first(cone.axis());
        int t = body.second(cone.axis());
        double axisWeight = -cone.sign() * body.coefficient(cone.axis());
        double half = (point[s] - point[t]) / 2;
        double squares = cone.offset() + axisWeight * half * half;
        for (int k = 0; k < body.size(); k++) {
            double x = point[body.first(k)];
            squares += k == cone.axis() ? 0 : cone.sign() * body.coefficient(k) * x * x;
        }
        int side = cone.side(buffer.lower, buffer.upper);
        if (side == 0 || !(squares > 1e-18)) {
            return false;
        }
        // Any vector of length at most 1 will do, so a slightly longer norm absorbs the rounding of every coefficient.
        double norm = Math.sqrt(squares) * (1 + (body.size() + 8) * Kernels.EPSILON);
        buffer.clear();
        buffer.addConstant(-1, cone.offset() / norm);
        for (int k = 0; k < body.size(); k++) {
            int j = body.first(k);
            if (k == cone.axis()) {
                buffer.add(side * Math.sqrt(axisWeight) / 2, s, 0.0);
                buffer.add(side * Math.sqrt(axisWeight) / 2, t, 0.0);
                buffer.add(-axisWeight * half / norm / 2, s, 0.0);
                buffer.add(axisWeight * half / norm / 2, t, 0.0);
            } else {
                buffer.add(-cone.sign() * body.coefficient(k) * point[j] / norm, j, 0.0);
            }
        }
        return buffer.finish();
    }
}
