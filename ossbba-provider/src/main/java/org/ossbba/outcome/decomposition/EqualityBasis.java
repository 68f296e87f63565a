package org.ossbba.outcome.decomposition;

import java.util.Arrays;
import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** An orthonormal basis of the equalities, and the objective with its curvature along them taken out. */
final class EqualityBasis {
    private static final int MOST_VARIABLES = 400;
    /** An equality this close to the span of the others would magnify rounding, and is left out. */
    private static final double INDEPENDENT = 1e-2;
    /** So is one that magnifies it more than this together with the others, as each link of a chain adds its factor. */
    private static final double MOST_GROWTH = 1e3;

    private final Problem problem;
    private final int n;
    private final double[] width;
    /**
     * Orthonormal rows u with u'z = side on the equalities, for z = x / width. Each is followed by its side, and then by its
     * combination of the equalities, scaled to length 1. Rounding grows by the length of that combination.
     */
    private final double[][] basis;

    private int rank;

    private EqualityBasis(Problem problem) {
        this.problem = problem;
        n = problem.size();
        width = new double[n];
        for (int j = 0; j < n; j++) {
            width[j] = problem.isBounded(j) ? Math.max(1e-9, Split.unit(problem.lower()[j], problem.upper()[j])) : 1;
        }
        basis = new double[n][];
        for (Constraint row : problem.linearRows()) {
            if (row.isEquality() && rank < n) {
                addEquality(row);
            }
        }
    }

    /** The rewritten objective, if the problem has equalities and is small enough for dense work. */
    static Optional<Quadratic> objectiveOf(Problem problem) {
        if (problem.size() > MOST_VARIABLES) {
            return Optional.empty();
        }
        EqualityBasis space = new EqualityBasis(problem);
        return space.rank == 0 ? Optional.empty() : Optional.of(space.project());
    }

    /** The most that the rounding of a rewritten objective can change it within the bounds. */
    static double rounding(Problem problem) {
        Quadratic objective = problem.objective();
        double sum = 0;
        for (int k = 0; k < objective.size(); k++) {
            sum += Math.abs(objective.coefficient(k))
                    * reach(problem, objective.first(k))
                    * reach(problem, objective.second(k));
        }
        return Plane.ROUNDING / INDEPENDENT * problem.size() * sum;
    }

    private static double reach(Problem problem, int j) {
        return problem.isBounded(j)
                ? Math.abs(problem.lower()[j]) + Math.abs(problem.upper()[j]) + Double.MIN_NORMAL
                : Double.POSITIVE_INFINITY;
    }

    private void addEquality(Constraint row) {
        Linear form = row.body().linear();
        double[] normal = new double[n + 1 + Math.min(n, problem.linearRows().size())];
        for (int k = 0; k < form.size(); k++) {
            normal[form.variable(k)] = form.coefficient(k) * width[form.variable(k)];
        }
        double length = Math.sqrt(Kernels.dot(normal, normal, n));
        normal[n] = row.lower();
        normal[n + 1 + rank] = length;
        double left = Kernels.orthogonalise(normal, basis, rank, n, new double[rank]);
        double[] combination = Arrays.copyOfRange(normal, n + 1, normal.length);
        double growth = Math.sqrt(Kernels.dot(combination, combination, rank + 1)) / left;
        if (left > INDEPENDENT * length && growth < MOST_GROWTH) {
            Kernels.scale(normal, 1 / left, normal.length);
            basis[rank++] = normal;
        }
    }

    /** For each row u, adds (u'z - side)(m'z) with m = (u'Qu) u - 2Qu, which takes u out of Q. */
    private Quadratic project() {
        Quadratic objective = problem.objective();
        double[][] matrix = new double[n][n];
        for (int k = 0; k < objective.size(); k++) {
            int i = objective.first(k);
            int j = objective.second(k);
            matrix[i][j] += objective.coefficient(k) * width[i] * width[j] / 2;
            matrix[j][i] += objective.coefficient(k) * width[i] * width[j] / 2;
        }
        double[] linear = new double[n];
        for (int k = 0; k < rank; k++) {
            double[] u = basis[k];
            double[] m = new double[n];
            Kernels.combine(m, u, matrix, n, 0, n);
            double curvature = Kernels.dot(m, u, n);
            Kernels.scale(m, -2, n);
            // A little convexity across the equality keeps rounding from looking like negative curvature there.
            double stiffness = Kernels.largest(m, n) * 1e-3;
            Kernels.add(m, curvature + stiffness, u, 0, n);
            for (int i = 0; i < n; i++) {
                Kernels.add(matrix[i], u[i] / 2, m, m[i] / 2, u, 0, n);
            }
            Kernels.add(linear, -u[n], m, 0, n);
        }
        Quadratic.Builder sum = Quadratic.builder().add(1, objective.linear());
        for (int i = 0; i < n; i++) {
            sum.add(linear[i] / width[i], i);
            for (int j = i; j < n; j++) {
                sum.add((i == j ? matrix[i][i] : matrix[i][j] + matrix[j][i]) / (width[i] * width[j]), i, j);
            }
        }
        return sum.build();
    }
}
