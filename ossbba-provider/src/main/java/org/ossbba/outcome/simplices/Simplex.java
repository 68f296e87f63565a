package org.ossbba.outcome.simplices;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.search.RegionBytes;

/** The convex hull of r + 1 vertices, which it shares with its neighbours. */
public final class Simplex implements Region {
    private static final char KIND = 'S';

    final Vertex[] vertices;
    private final double bound;

    public Simplex(Vertex[] vertices, double bound) {
        this.vertices = vertices;
        this.bound = bound;
    }

    /** Reads what {@link #toBytes} wrote, for a space of that dimension. */
    public static Simplex fromBytes(byte[] bytes, int dimension) {
        RegionBytes stored = RegionBytes.read(KIND, bytes);
        Vertex[] vertices = new Vertex[dimension + 1];
        for (int j = 0; j <= dimension; j++) {
            double[] lambda = stored.array(dimension);
            double[] values = stored.array(2);
            vertices[j] = new Vertex(lambda, values[0], values[1]);
        }
        return new Simplex(vertices, stored.bound());
    }

    @Override
    public byte[] toBytes() {
        List<double[]> arrays = new ArrayList<>();
        for (Vertex vertex : vertices) {
            arrays.add(vertex.lambda);
            arrays.add(new double[] {vertex.mu, vertex.value});
        }
        return RegionBytes.of(KIND, bound, 0, arrays);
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
