package org.ossbba.outcome.simplices;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.Map;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.statistics.Tally;
import org.ossbba.outcome.heuristics.Descent;
import org.ossbba.outcome.space.OutcomeSpace;

/** The published search with four savings: shared vertices, descent, the box test and the second bound. */
public final class SimplexExplorer extends PublishedExplorer {
    private static final int MOST_REMEMBERED = 200_000;

    private final Map<DoubleBuffer, Vertex> solved = new HashMap<>();
    private final Descent descent;
    private final Tally sharing;
    private final Tally boxTest;
    private final Tally secondBound;

    public SimplexExplorer(OutcomeSpace space, Run run, ConvexRelaxation relaxation) {
        super(space, run, relaxation);
        descent = new Descent(space, relaxation, run);
        sharing = run.statistics().open("shared-vertices", Role.REFORMULATION);
        boxTest = run.statistics().open("box-test", Role.RELAXATION);
        secondBound = run.statistics().open("second-bound", Role.RELAXATION);
    }

    /** Neighbouring simplices meet at the same midpoints, so each is solved once. */
    @Override
    Vertex vertexAt(double[] lambda, Points points) {
        Vertex vertex = null;
        if (sharing.isEnabled()) {
            long start = sharing.start();
            vertex = solved.get(DoubleBuffer.wrap(lambda));
            sharing.stop(start, vertex != null);
        }
        if (vertex == null) {
            double before = points.incumbent().value();
            vertex = super.vertexAt(lambda, points);
            if (points.incumbent().value() < before) {
                descent.search(points);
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
        if (boxTest.isEnabled()) {
            long start = boxTest.start();
            boolean outside = missesBox(vertices);
            boxTest.stop(start, outside);
            if (outside) {
                return Double.POSITIVE_INFINITY;
            }
        }
        if (!bounds.load(vertices)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (!secondBound.isEnabled()) {
            return bounds.linear();
        }
        long start = secondBound.start();
        double second = bounds.quadratic(cutoff);
        secondBound.stop(start, second >= cutoff);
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
