package org.ossbba.outcome.simplices;

import org.ossbba.engine.search.Region;

/** The convex hull of r + 1 vertices, which it shares with its neighbours. */
public final class Simplex implements Region {
    final Vertex[] vertices;
    private final double bound;

    public Simplex(Vertex[] vertices, double bound) {
        this.vertices = vertices;
        this.bound = bound;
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
