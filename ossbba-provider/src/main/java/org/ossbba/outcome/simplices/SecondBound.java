package org.ossbba.outcome.simplices;

import org.ossbba.engine.run.Run;

/** Bounds a simplex by a small quadratic program, whose worst gap is half that of the paper's bound. */
final class SecondBound extends SimplexRelaxation {
    private final SimplexBounds bounds;

    SecondBound(SimplexBounds bounds, Run run) {
        super("second-bound", run);
        this.bounds = bounds;
    }

    @Override
    double solve(Vertex[] vertices, double cutoff) {
        return bounds.load(vertices) ? bounds.quadratic(cutoff) : Double.NEGATIVE_INFINITY;
    }
}
