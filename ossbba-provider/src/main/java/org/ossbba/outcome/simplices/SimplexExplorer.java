package org.ossbba.outcome.simplices;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.Map;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.outcome.heuristics.Descent;
import org.ossbba.outcome.space.OutcomeSpace;

/** The published search with four savings: shared vertices, descent, the box test and the second bound. */
public final class SimplexExplorer extends PublishedExplorer {
    private static final int MOST_REMEMBERED = 200_000;

    private final Map<DoubleBuffer, Vertex> solved = new HashMap<>();
    private final Relaxation relaxation;
    private final Descent descent;

    public SimplexExplorer(OutcomeSpace space, Run run, Relaxation relaxation) {
        super(space, run, relaxation);
        this.relaxation = relaxation;
        descent = new Descent(space, relaxation, run.options());
    }

    /** Neighbouring simplices meet at the same midpoints, so each is solved once. */
    @Override
    Vertex vertexAt(double[] lambda, Points points) {
        Vertex vertex = solved.get(DoubleBuffer.wrap(lambda));
        if (vertex == null) {
            double before = points.incumbent().value();
            vertex = super.vertexAt(lambda, points);
            if (points.incumbent().value() < before) {
                descent.from(relaxation.point().clone(), points);
            }
            if (solved.size() == MOST_REMEMBERED) {
                solved.clear();
            }
            solved.put(DoubleBuffer.wrap(lambda), vertex);
        }
        return vertex;
    }

    @Override
    double boundOf(Vertex[] vertices, double cutoff) {
        if (missesBox(vertices)) {
            return Double.POSITIVE_INFINITY;
        }
        if (!bounds.load(vertices)) {
            return Double.NEGATIVE_INFINITY;
        }
        double second = bounds.quadratic(cutoff);
        return second >= cutoff ? second : Math.max(second, bounds.linear());
    }

    /** The first simplex starts at the box's lower corner, so a part of it can only lie beyond an upper end. */
    private boolean missesBox(Vertex[] vertices) {
        for (int k = 0; k < vertices.length - 1; k++) {
            double least = Double.POSITIVE_INFINITY;
            for (Vertex vertex : vertices) {
                least = Math.min(least, vertex.lambda[k]);
            }
            if (least > supporting.upper[k] + 4 * Plane.ROUNDING * Math.abs(least)) {
                return true;
            }
        }
        return false;
    }
}
