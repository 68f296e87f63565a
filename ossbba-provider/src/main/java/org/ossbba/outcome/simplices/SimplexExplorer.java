package org.ossbba.outcome.simplices;

import java.util.List;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.outcome.heuristics.Descent;
import org.ossbba.outcome.space.OutcomeSpace;

/** The published search with savings. Its constructor is their list, and a new one is added there. */
public final class SimplexExplorer extends PublishedExplorer {
    private final SharedVertices shared;
    private final Descent descent;
    private final List<SimplexRelaxation> relaxations;

    public SimplexExplorer(OutcomeSpace space, Run run, ConvexRelaxation relaxation) {
        super(space, run, relaxation);
        descent = new Descent(space, relaxation, null, run);
        shared = new SharedVertices(run);
        relaxations = List.of(new BoxTest(supporting, run), new SecondBound(bounds, run));
    }

    @Override
    Vertex vertexAt(double[] lambda, Points points) {
        Vertex vertex = shared.recall(lambda);
        if (vertex == null) {
            double before = points.incumbent().value();
            vertex = super.vertexAt(lambda, points);
            if (points.incumbent().value() < before) {
                descent.search(points);
            }
            shared.remember(vertex);
        }
        return vertex;
    }

    @Override
    double boundOf(Vertex[] vertices, double cutoff) {
        double bound = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < relaxations.size() && bound < cutoff; k++) {
            bound = Math.max(bound, relaxations.get(k).bound(vertices, cutoff));
        }
        return bound >= cutoff ? bound : Math.max(bound, super.boundOf(vertices, cutoff));
    }
}
