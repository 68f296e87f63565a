package org.ossbba.outcome.simplices;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.lp.SimplexSolver;

/** The two bounds on a simplex. Each solves a small problem roughly, and evaluates its dual safely. */
public final class SimplexBounds {
    private static final int MOST_EXCHANGES_PER_VERTEX = 12;

    private final int size;
    private final SimplexSolver program;
    /** The inner products of the vertices, measured from the first so that nothing cancels. */
    private final double[][] gram;
    /** h = μ + ‖λ‖² at each vertex, less its rounding. */
    private final double[] height;

    private final double[][] edges;
    private final int[] indices;
    private final double[] weights;
    private final double[] row;
    private final @Nullable Vertex[] loaded;
    private long work;

    public SimplexBounds(int r) {
        size = r + 1;
        loaded = new Vertex[size];
        gram = new double[size][size];
        edges = new double[size][r];
        height = new double[size];
        weights = new double[size];
        row = new double[size + 1];
        indices = new int[size + 1];
        program = new SimplexSolver(size + 1);
        for (int j = 0; j <= size; j++) {
            indices[j] = j;
            row[j] = 1;
            program.setBounds(j, j < size ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        for (int j = 0; j <= size; j++) {
            program.addRow(1, 1, indices, row, size);
        }
        program.setCost(size, 1);
    }

    /** Returns false if some vertex has no μ, so that the simplex has no bound of its own. */
    public boolean load(Vertex[] vertices) {
        if (Arrays.equals(vertices, loaded)) {
            return true;
        }
        loaded[0] = null;
        int r = size - 1;
        for (int j = 0; j < size; j++) {
            double squaredLength = Kernels.dot(vertices[j].lambda, vertices[j].lambda, r);
            height[j] =
                    vertices[j].mu + squaredLength - 8 * Plane.ROUNDING * (squaredLength + Math.abs(vertices[j].mu));
            if (!Double.isFinite(height[j])) {
                return false;
            }
            for (int k = 0; k < r; k++) {
                edges[j][k] = vertices[j].lambda[k] - vertices[0].lambda[k];
            }
            for (int i = 0; i <= j; i++) {
                gram[i][j] = Kernels.dot(edges[i], edges[j], r);
                gram[j][i] = gram[i][j];
            }
        }
        System.arraycopy(vertices, 0, loaded, 0, size);
        work += 4L * size * size * size;
        return true;
    }

    /**
     * The paper's linear program. Its row j, y₀ - 2vʲ·y ≥ μ(vʲ), reads t ≥ h(vʲ) - Σ w_s ‖vʲ - vˢ‖² once the objective
     * y₀ - Σ w_s ‖vˢ‖² is called t.
     */
    public double linear() {
        for (int j = 0; j < size; j++) {
            for (int s = 0; s < size; s++) {
                row[s] = squaredDistance(j, s);
            }
            row[size] = 1;
            program.replaceRow(j, height[j] - height[0], Double.POSITIVE_INFINITY, indices, row, size + 1);
        }
        program.solve();
        double total = 0;
        for (int j = 0; j < size; j++) {
            weights[j] = Math.max(0, program.multiplier(j));
            total += weights[j];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int s = 0; s < size; s++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += weights[j] / total * (height[j] - squaredDistance(j, s));
            }
            least = Math.min(least, sum);
        }
        return total > 0 ? least - rounding() : Double.NEGATIVE_INFINITY;
    }

    /**
     * The least of Σ w_j μ(vʲ) + ‖Σ w_j vʲ‖², by exchanges of weight between two vertices. For any y it is at least the
     * least over j of h(vʲ) - ‖vʲ - y‖².
     */
    public double quadratic(double cutoff) {
        Arrays.fill(weights, 1.0 / size);
        double best = Double.NEGATIVE_INFINITY;
        for (int exchange = 0; exchange < MOST_EXCHANGES_PER_VERTEX * size && best < cutoff; exchange++) {
            Arrays.fill(row, 0);
            Kernels.combine(row, weights, gram, size, 0, size);
            double squaredLength = Kernels.dot(row, weights, size);
            int lowest = 0;
            int highest = -1;
            for (int j = 0; j < size; j++) {
                row[j] = height[j] - (gram[j][j] - 2 * row[j] + squaredLength);
                lowest = row[j] < row[lowest] ? j : lowest;
                highest = weights[j] > 0 && (highest < 0 || row[j] > row[highest]) ? j : highest;
            }
            best = Math.max(best, row[lowest] - rounding());
            work += 6L * size * size;
            double spread = row[highest] - row[lowest];
            double distance = squaredDistance(lowest, highest);
            if (!(spread > 1e-3 * distance && distance > 0)) {
                break;
            }
            double moved = Math.min(weights[highest], spread / (2 * distance));
            weights[highest] -= moved;
            weights[lowest] += moved;
        }
        return best;
    }

    long work() {
        return work + 2 * program.work();
    }

    private double squaredDistance(int i, int j) {
        return gram[i][i] - 2 * gram[i][j] + gram[j][j];
    }

    private double rounding() {
        double largest = 0;
        for (int j = 0; j < size; j++) {
            largest = Math.max(largest, 4 * gram[j][j] + Math.abs(height[j]));
        }
        return 4 * Plane.ROUNDING * largest;
    }
}
