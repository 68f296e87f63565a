package org.ossbba.outcome.simplices;

import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.run.Run;

/** Closes a simplex that misses the box of the outcomes. */
final class BoxTest extends SimplexRelaxation {
    private final double[] upper;

    BoxTest(SupportingProblem supporting, Run run) {
        super("box-test", run);
        upper = supporting.upper;
    }

    /** The first simplex starts at the box's lower corner, so a part of it can only lie beyond an upper end. */
    @Override
    double solve(Vertex[] vertices, double cutoff) {
        for (int k = 0; k < upper.length; k++) {
            double least = Double.POSITIVE_INFINITY;
            for (Vertex vertex : vertices) {
                least = Math.min(least, vertex.lambda[k]);
            }
            if (least > upper[k] + 4 * Plane.ROUNDING * Math.abs(least)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }
}
