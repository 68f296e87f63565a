package org.ossbba.spatial.cuts;

import java.util.List;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Cone;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.McCormick;

/** Finds the envelopes and tangents that end the ray of an unbounded linear program. */
public final class RaySeparator extends LinearSeparator {

    public RaySeparator(CutSelector selector) {
        super("ray-cuts", Schedule.Fixed.ALWAYS, selector);
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        SimplexSolver program = relaxation.program;
        for (int c = columns.variables; c < columns.size(); c++) {
            int i = columns.first[c];
            int j = columns.second[c];
            if (i == j && formulation.heldUp[c] && program.ray(j) != 0) {
                // The point may itself have run far along the ray, and a nearer tangent ends that too.
                double reach = Math.abs(point[j]) < Cut.LARGEST_BOUND ? 1 + Math.abs(point[j]) : 1;
                double far = Math.max(reach, Math.abs(program.ray(c) / program.ray(j)));
                double at = Math.copySign(Math.rint(2 * far), program.ray(j));
                if (far < Cut.LARGEST_BOUND) {
                    found += selector.keep(new Tangent(j, at, at));
                }
            }
            for (int k = 0; k < 4; k++) {
                Cut envelope = new McCormick(i, k < 2, j, k % 2 == 0);
                relaxation.write(envelope);
                double slope = 0;
                for (int t = 0; t < relaxation.buffer.size; t++) {
                    slope += relaxation.buffer.coefficients[t] * program.ray(relaxation.buffer.indices[t]);
                }
                if (slope < -1e-9) {
                    found += selector.keep(envelope);
                }
            }
        }
        return found + separateCones();
    }

    /** A cone without columns is touched far out on the ray. */
    private int separateCones() {
        double[] far = new double[point.length];
        for (int c = 0; c < far.length; c++) {
            far[c] = relaxation.program.ray(c);
        }
        Kernels.scale(
                far, 1e6 * (1 + Kernels.largest(point, point.length)) / Kernels.largest(far, far.length), far.length);
        Kernels.add(far, 1, point, 0, far.length);
        int found = 0;
        for (Cone cone : formulation.omitsCones ? formulation.cones : List.<Cone>of()) {
            if (ConeTangent.write(cone, far, relaxation.buffer) && relaxation.buffer.violation(far) > 1e-6) {
                found += selector.keep(new Cut.Fixed(relaxation.buffer.toRow()));
            }
        }
        return found;
    }
}
