package org.ossbba.outcome.simplices;

import java.util.List;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Explorer;
import org.ossbba.engine.search.Frontier;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Options;

/**
 * OSSBBA as Zhang, Gao, Liu and Huang state it, with its errors corrected. The tree search does Steps 1, 5 and 6: it
 * takes the simplex of least bound, and reports the least of the open ones, the dropped ones and the incumbent.
 */
public class PublishedExplorer implements Explorer<Simplex> {
    /** A simplex whose squared diameter is this share of the allowed gap stays open only through a failed solve. */
    private static final double NEGLIGIBLE = 1e-3;

    final SupportingProblem supporting;
    final SimplexBounds bounds;
    private final ConvexRelaxation relaxation;
    private final Options options;

    public PublishedExplorer(OutcomeSpace space, Run run, ConvexRelaxation relaxation) {
        this.relaxation = relaxation;
        options = run.options();
        supporting = new SupportingProblem(space, run, relaxation);
        bounds = new SimplexBounds(supporting.lower.length);
    }

    /** Step 0: covers the box [l, u] by the simplex with the vertices l and l + r(u_k - l_k)e_k. */
    public final Simplex firstSimplex(Points points) {
        int r = supporting.lower.length;
        Vertex[] vertices = new Vertex[r + 1];
        for (int j = 0; j <= r; j++) {
            double[] lambda = supporting.lower.clone();
            if (j > 0) {
                lambda[j - 1] += r * (supporting.upper[j - 1] - supporting.lower[j - 1]);
            }
            vertices[j] = vertexAt(lambda, points);
            if (vertices[j].mu == Double.POSITIVE_INFINITY) {
                return new Simplex(vertices, Double.POSITIVE_INFINITY);
            }
        }
        return new Simplex(vertices, boundOf(vertices, points.cutoff()));
    }

    @Override
    public final void explore(Simplex simplex, Frontier<Simplex> frontier) {
        // Step 2: halve the longest edge.
        int[] edge = simplex.longestEdge();
        Vertex from = simplex.vertices[edge[0]];
        Vertex to = simplex.vertices[edge[1]];
        if (simplex.bound() == Double.NEGATIVE_INFINITY || from.squaredDistanceTo(to) <= smallest(from)) {
            frontier.abandon(simplex.bound());
            return;
        }
        double[] eta = new double[from.lambda.length];
        for (int k = 0; k < eta.length; k++) {
            eta[k] = (from.lambda[k] + to.lambda[k]) / 2;
        }
        // Step 3: solve at the midpoint. The upper bound is φ(x_η), since η itself is no outcome of a feasible point.
        Vertex midpoint = vertexAt(eta, frontier);
        // Step 4: bound both halves; the frontier drops those within the gap of the incumbent.
        for (int end : edge) {
            Vertex[] half = simplex.vertices.clone();
            half[end] = midpoint;
            double bound = Math.max(simplex.bound(), boundOf(half, frontier.cutoff()));
            if (Double.isFinite(midpoint.mu)) {
                frontier.open(new Simplex(half, bound));
            } else {
                frontier.abandon(simplex.bound());
            }
            outline(half, bound, frontier);
        }
    }

    @Override
    public final List<Simplex> restore(SavedTree tree) {
        return tree.regions().stream()
                .map(numbers -> Simplex.of(numbers, supporting.lower.length))
                .toList();
    }

    Vertex vertexAt(double[] lambda, Points points) {
        return supporting.solve(lambda, points);
    }

    double boundOf(Vertex[] vertices, double cutoff) {
        return bounds.load(vertices) ? bounds.linear() : Double.NEGATIVE_INFINITY;
    }

    private double smallest(Vertex vertex) {
        double squaredLength = Kernels.dot(vertex.lambda, vertex.lambda, vertex.lambda.length);
        return NEGLIGIBLE * options.allowedGap(vertex.mu + squaredLength) + Plane.ROUNDING * squaredLength;
    }

    private static void outline(Vertex[] vertices, double bound, Frontier<Simplex> frontier) {
        if (frontier.wantsOutline() && bound < Double.POSITIVE_INFINITY) {
            double[] corners = new double[2 * vertices.length];
            for (int j = 0; j < vertices.length; j++) {
                System.arraycopy(vertices[j].lambda, 0, corners, 2 * j, Math.min(2, vertices.length - 1));
            }
            frontier.outline(corners, bound, bound >= frontier.cutoff());
        }
    }

    @Override
    public final long work() {
        return relaxation.work() + bounds.work();
    }

    @Override
    public final long relaxations() {
        return relaxation.solves();
    }

    @Override
    public final long iterations() {
        return relaxation.iterations();
    }
}
