package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.bound.LinearPlanes;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Gradient;

/**
 * Descends over a polytope by conditional gradients. Where the objective is concave each step ends on a vertex, and a few
 * warm linear programs do what an interior-point method needs many factorisations for.
 */
final class FrankWolfe extends Technique {
    private static final int MOST_STEPS = 12;

    private final Quadratic objective;
    /** Null unless the feasible set is a polytope. */
    private final @Nullable SimplexSolver polytope;

    private final Clock clock;
    private long work;

    FrankWolfe(Problem problem, Run run) {
        super("frank-wolfe", Role.HEURISTIC, Schedule.Fixed.ALWAYS, run);
        objective = problem.objective();
        boolean applies = problem.quadraticRows().isEmpty() && !problem.rows().isEmpty() && !problem.hasIntegers();
        polytope = applies && isEnabled() ? LinearPlanes.linearPartOf(problem) : null;
        clock = run.clock();
    }

    /** Takes any start, and returns a point of the polytope if it finds one. */
    Optional<double[]> descend(double[] start, Points points) {
        if (polytope == null) {
            return Optional.empty();
        }
        long began = tally.start();
        Optional<double[]> found = from(start, polytope);
        tally.stop(
                began,
                found.isPresent()
                        && objective.valueAt(found.get()) < points.incumbent().value());
        return found;
    }

    private Optional<double[]> from(double[] start, SimplexSolver program) {
        double[] x = null;
        double[] slope = new double[program.variables()];
        for (int step = 0; step < MOST_STEPS; step++) {
            Arrays.fill(slope, 0);
            new SparseRow(Gradient.at(objective, x == null ? start : x)).addTo(slope, 1);
            for (int j = 0; j < slope.length; j++) {
                program.setCost(j, Double.isFinite(slope[j]) ? slope[j] : 0);
            }
            work += 20L * objective.size() + 300L * slope.length;
            if (program.solve(Double.POSITIVE_INFINITY, 10_000, clock) != LpStatus.OPTIMAL) {
                break;
            }
            double[] vertex = program.values();
            if (x == null) {
                x = vertex;
                continue;
            }
            double value = objective.valueAt(x);
            double rate = program.objective() - Kernels.dot(slope, x, x.length);
            if (rate > -1e-7 * (1 + Math.abs(value))) {
                break;
            }
            double curvature = objective.valueAt(vertex) - value - rate;
            double length = 2 * curvature > -rate ? -rate / (2 * curvature) : 1;
            Kernels.scale(x, 1 - length, x.length);
            Kernels.add(x, length, vertex, 0, x.length);
        }
        return Optional.ofNullable(x);
    }

    long work() {
        return polytope == null ? 0 : work + LinearRelaxation.SIMPLEX_WEIGHT * polytope.work();
    }
}
