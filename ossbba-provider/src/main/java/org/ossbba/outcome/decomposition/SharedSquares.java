package org.ossbba.outcome.decomposition;

import java.util.List;
import java.util.Optional;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.Eigenpair;
import org.ossbba.engine.algebra.Lanczos;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

/**
 * Lets the curvature of convex rows offset the objective's. With G the sum of those rows under a local optimum's
 * multipliers, it takes the directions y that diagonalise both, and writes z in place of y² in both. A secant that
 * overstates z then uses up room in G, so it gains little: for one ellipsoid the first bound is exact.
 */
public final class SharedSquares extends Technique {
    private static final int MOST_VARIABLES = 60;
    private static final int LEAST_DIRECTIONS = 4;
    /** The share of the negative curvature that the rows must offset for the larger relaxation to pay. */
    private static final double WORTHWHILE = 0.6;
    /** Keeps what is left of both functions clearly convex. */
    private static final double MARGIN = 1e-7;

    public SharedSquares(Run run) {
        super("shared-squares", Role.REFORMULATION, Schedule.Fixed.AT_ROOT, run);
    }

    public boolean mayPay(OutcomeSpace space) {
        Problem problem = space.program.problem();
        return isEnabled()
                && space.convexSet
                && !problem.quadraticRows().isEmpty()
                && problem.size() <= MOST_VARIABLES
                && space.dimension() >= LEAST_DIRECTIONS;
    }

    /**
     * Returns an equivalent problem whose first variables are the given one's, if that pays.
     *
     * @param multipliers one for each side
     */
    public Optional<Problem> lift(Problem problem, List<RowSide> sides, double[] multipliers, Clock clock) {
        long start = tally.start();
        Optional<Problem> lifted = lifted(problem, sides, multipliers, clock);
        tally.stop(start, lifted.isPresent());
        return lifted;
    }

    private static Optional<Problem> lifted(Problem problem, List<RowSide> sides, double[] multipliers, Clock clock) {
        int n = problem.size();
        Quadratic.Builder sum = Quadratic.builder();
        for (int i = 0; i < multipliers.length; i++) {
            RowSide side = sides.get(i);
            if (side.coneSign() == 0 && multipliers[i] > 0) {
                sum.add(multipliers[i] * side.sign(), side.row().body()).constant(-multipliers[i] * side.limit());
            }
        }
        Quadratic aggregate = sum.build();
        Cholesky metric = new Cholesky(matrixOf(aggregate, n));
        if (!metric.factor(n, clock) || metric.pivotRatio() < 1e-6) {
            return Optional.empty();
        }
        List<Eigenpair> pairs = Lanczos.negativePairs(metric.whiten(matrixOf(problem.objective(), n)), n, clock);
        double total = 0;
        double offset = 0;
        for (Eigenpair pair : pairs) {
            total -= pair.value();
            offset += Math.min(1, -pair.value());
        }
        if (!(offset > WORTHWHILE * total)) {
            return Optional.empty();
        }
        Model.Builder model = problem.toBuilder();
        Quadratic.Builder objective = Quadratic.builder().add(1, problem.objective());
        // The slack covers the rounding of the sum's coefficients.
        double slack = 1e-13 * Math.abs(aggregate.linear().constant());
        for (Eigenpair pair : pairs) {
            Linear.Builder terms = Linear.builder();
            double[] direction = metric.unwhiten(pair.vector());
            for (int j = 0; j < n; j++) {
                terms.add(direction[j], j);
            }
            Linear form = terms.build();
            double[] range = IntervalPropagation.range(form.toQuadratic(), problem.lower(), problem.upper());
            double reach = 1.001 * Math.max(-range[0], range[1]);
            Variable y = model.variable("outcome", -reach, reach);
            Variable z = model.variable("square", 0, reach * reach);
            model.equalTo("outcome", form.minus(y), 0);
            model.equalTo("square", y.squared().minus(z), 0);
            Quadratic zero = form.squared().expanded().minus(z);
            objective.add(-pair.value() * (1 + MARGIN), zero);
            sum.add(MARGIN - 1, zero);
        }
        model.atMost("aggregate", sum.build(), slack);
        return Optional.of(Problem.of(model.minimise(objective.build()).build()));
    }

    private static double[][] matrixOf(Quadratic function, int n) {
        double[][] matrix = new double[n][n];
        for (int k = 0; k < function.size(); k++) {
            matrix[function.first(k)][function.second(k)] += function.coefficient(k) / 2;
            matrix[function.second(k)][function.first(k)] += function.coefficient(k) / 2;
        }
        return matrix;
    }
}
