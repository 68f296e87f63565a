package org.ossbba.outcome.simplices;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.ossbba.engine.search.Region;

/** The convex hull of r + 1 vertices, which it shares with its neighbours. */
public final class Simplex implements Region {

    final Vertex[] vertices;
    private final double bound;

    public Simplex(Vertex[] vertices, double bound) {
        this.vertices = vertices;
        this.bound = bound;
    }

    /** Reads what {@link #toNumbers} wrote, for a space of that dimension. */
    public static Simplex of(double[] numbers, int dimension) {
        Vertex[] vertices = new Vertex[dimension + 1];
        for (int j = 0, at = 1; j <= dimension; j++, at += dimension + 2) {
            vertices[j] =
                    new Vertex(Arrays.copyOfRange(numbers, at + 2, at + 2 + dimension), numbers[at], numbers[at + 1]);
        }
        return new Simplex(vertices, numbers[0]);
    }

    /** Its bound, and for each vertex μ, φ and λ. */
    @Override
    public double[] toNumbers() {
        DoubleBuffer numbers = DoubleBuffer.wrap(new double[1 + vertices.length * (vertices.length + 1)])
                .put(bound);
        for (Vertex vertex : vertices) {
            numbers.put(vertex.mu).put(vertex.value).put(vertex.lambda);
        }
        return numbers.array();
    }

    /** The indices of the two ends of the first longest edge. */
    public int[] longestEdge() {
        int[] edge = {0, 0};
        double longest = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int j = i + 1; j < vertices.length; j++) {
                double length = vertices[i].squaredDistanceTo(vertices[j]);
                if (length > longest) {
                    longest = length;
                    edge[0] = i;
                    edge[1] = j;
                }
            }
        }
        return edge;
    }

    @Override
    public double bound() {
        return bound;
    }

    /** Counts half a vertex, since two simplices are born with each. */
    @Override
    public int bytes() {
        return 72 + 8 * vertices.length;
    }
}
