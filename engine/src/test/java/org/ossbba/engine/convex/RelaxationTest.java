package org.ossbba.engine.convex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.bound.LinearPlanes;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.Gradient;

/** Convex programs in the unit box: often singular, with integer data and rows through a common corner. */
class RelaxationTest {
    private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    private static Quadratic squares(Random random, int n, int rank) {
        Quadratic.Builder sum = Quadratic.builder();
        for (int k = 0; k < rank; k++) {
            Linear form = form(random, n);
            sum.add(1, form, form);
        }
        return sum.build().expanded();
    }

    private static Linear form(Random random, int n) {
        Linear.Builder form = Linear.builder();
        for (int j = 0; j < n; j++) {
            form.add(random.nextInt(7) - 3, j);
        }
        return form.build();
    }

    private static Model program(Random random, int n, int rank, int curvedRows) {
        Model.Builder builder = Model.builder();
        double[] corner = new double[n];
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, 0, 1);
            corner[j] = random.nextInt(3) / 2.0;
        }
        for (int i = random.nextInt(2 * n); i > 0; i--) {
            Linear row = form(random, n);
            double side = row.valueAt(corner);
            int kind = random.nextInt(6);
            builder.between("row" + i, kind == 0 ? side : side - 100, row, side + (kind > 3 ? 1 : 0));
        }
        for (int i = 0; i < curvedRows; i++) {
            Quadratic row = squares(random, n, 1 + random.nextInt(n)).plus(form(random, n));
            builder.atMost("curved" + i, row, row.valueAt(corner) + 0.5);
        }
        return builder.minimise(squares(random, n, rank)).build();
    }

    private static SplitFunction convex(Quadratic function, double side, Problem problem) {
        Split split = Split.of(function, 1, problem.lower(), problem.upper(), Clock.unlimited());
        assertEquals(List.of(), split.directions());
        return SplitFunction.quadratic(split.convex(), function.linear().minus(side), new int[0], new double[0]);
    }

    private static ConvexRelaxation relaxation(Model model, Solvers solvers) {
        Run run = new Run(
                model,
                new Presolve(model, 1e-7, false),
                Options.defaults(),
                Monitor.silent().started());
        Problem problem = run.presolve().problem();
        List<SplitFunction> rows = new ArrayList<>();
        for (Constraint row : problem.quadraticRows()) {
            rows.add(convex(row.body(), row.upper(), problem));
        }
        ConvexRelaxation relaxation = new ConvexRelaxation(
                new ConvexProgram(problem, List.of(), convex(problem.objective(), 0, problem), rows), run, solvers);
        relaxation.sharpen();
        return relaxation;
    }

    private static Solvers only(BiFunction<ConvexProgram, Clock, ConvexSolver> solver) {
        return new Solvers() {
            @Override
            public ConvexSolver first(ConvexProgram program, Clock clock) {
                return solver.apply(program, clock);
            }

            @Override
            public Optional<ConvexSolver> fallback(ConvexProgram program, Clock clock) {
                return Optional.empty();
            }
        };
    }

    private static double[] costs(Random random, int n) {
        return random.ints(n, -9, 10).asDoubleStream().toArray();
    }

    private static double[] filled(int n, double value) {
        double[] array = new double[n];
        Arrays.fill(array, value);
        return array;
    }

    /** Checks feasibility, signs, complementarity and stationarity from the model alone. */
    private static void assertKkt(
            Model model, double[] costs, double[] upper, ConvexRelaxation relaxation, double tolerance) {
        double[] x = relaxation.point();
        assertTrue(Solution.of(model, x).isFeasible(1e-7));
        double[] gradient = costs.clone();
        new SparseRow(Gradient.at(model.objective(), x)).addTo(gradient, 1);
        List<Constraint> rows = new ArrayList<>(Problem.of(model).linearRows());
        rows.addAll(Problem.of(model).quadraticRows());
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            double multiplier = relaxation.multipliers()[i];
            if (multiplier != 0) {
                double side = multiplier > 0 ? row.upper() : row.lower();
                assertEquals(0, multiplier * (row.body().valueAt(x) - side), tolerance, row.name());
            }
            new SparseRow(Gradient.at(row.body(), x)).addTo(gradient, multiplier);
        }
        for (int j = 0; j < x.length; j++) {
            assertTrue(x[j] <= upper[j] + 1e-7);
            assertEquals(0, gradient[j] * (gradient[j] > 0 ? x[j] : upper[j] - x[j]), tolerance, "x" + j);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void activeSetAloneMeetsTheKktConditionsThroughWarmChangesOfCostsAndBounds(int seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(25);
        Model model = program(random, n, seed % 3 == 0 ? 0 : random.nextInt(n + 2), 0);
        ConvexRelaxation relaxation = relaxation(model, only(NewtonSolver::new));
        for (int round = 0; round < 10; round++) {
            double[] costs = costs(random, n);
            double[] upper = filled(n, 1);
            upper[random.nextInt(n)] = round % 3 / 2.0;
            double bound = relaxation.boundWithCosts(new double[n], upper, costs, 0);
            assertTrue(relaxation.converged());
            if (bound < NO_CUTOFF) {
                assertKkt(model, costs, upper, relaxation, 1e-7);
                assertEquals(relaxation.value() + Kernels.dot(costs, relaxation.point(), n), bound, 1e-7);
            } else {
                SimplexSolver linear =
                        LinearPlanes.linearPartOf(Problem.of(model).withBounds(new double[n], upper));
                assertEquals(LpStatus.INFEASIBLE, linear.solve());
            }
        }
    }

    /** With so many variables between their bounds, the active set leaps and inverts in blocks. */
    @ParameterizedTest
    @ValueSource(ints = {30, 200, 300, 500})
    void aLargeActiveSetMeetsTheKktConditions(int rank) {
        Random random = new Random(rank);
        int n = 300;
        Model.Builder builder = Model.builder();
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, 0, 1);
        }
        for (int i = 0; i < 20; i++) {
            Linear row = form(random, n);
            double side = row.valueAt(filled(n, 0.5));
            builder.between("row" + i, i < 5 ? side : side - 100, row, side);
            builder.atMost("twin" + i, row.times(2), 2 * side);
        }
        Quadratic objective = squares(random, n, rank).times(1.0 / 512);
        Model model = builder.minimise(objective).build();
        ConvexRelaxation relaxation = relaxation(model, only(NewtonSolver::new));
        for (int round = 0; round < 4; round++) {
            double[] costs = new double[n];
            double[] centre = random.doubles(n, -0.1, 1.1).toArray();
            new SparseRow(Gradient.at(objective, centre)).addTo(costs, -1);
            Kernels.add(costs, 0.01, costs(random, n), 0, n);
            relaxation.boundWithCosts(new double[n], filled(n, 1), costs, 0);
            assertTrue(relaxation.converged());
            assertKkt(model, costs, filled(n, 1), relaxation, 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void curvedRowsMeetTheKktConditions(int seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(seed % 10 == 0 ? 50 : 12);
        Model model = program(random, n, random.nextInt(n), 1 + random.nextInt(3));
        ConvexRelaxation relaxation = relaxation(model, Solvers.USUAL);
        for (int round = 0; round < 4; round++) {
            double[] costs = costs(random, n);
            relaxation.boundWithCosts(new double[n], filled(n, 1), costs, 0);
            assertTrue(relaxation.converged());
            assertKkt(model, costs, filled(n, 1), relaxation, 1e-5);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everySolverAgreesWithOjAlgo(int seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(4);
        Model model = program(random, n, seed % 2 == 0 ? 0 : n + 3, 0);
        double[] costs = costs(random, n);
        double expected = solveByOjAlgo(model, costs);
        for (Solvers solvers : List.of(only(NewtonSolver::new), only(InteriorPoint::new), only(TangentSolver::new))) {
            double bound = relaxation(model, solvers).boundWithCosts(new double[n], filled(n, 1), costs, 0);
            assertEquals(expected, bound, 1e-5);
        }
    }

    private static double solveByOjAlgo(Model model, double[] costs) {
        ExpressionsBasedModel oracle = new ExpressionsBasedModel();
        for (double cost : costs) {
            oracle.addVariable().lower(0).upper(1).weight(cost);
        }
        for (Row row : model.rows()) {
            var expression = oracle.addExpression().lower(row.lower()).upper(row.upper());
            Linear terms = row.body().linear();
            for (int k = 0; k < terms.size(); k++) {
                expression.set(terms.variable(k), terms.coefficient(k));
            }
        }
        var objective = oracle.addExpression().weight(1);
        Quadratic terms = model.objective();
        for (int k = 0; k < terms.size(); k++) {
            objective.set(terms.first(k), terms.second(k), terms.coefficient(k));
        }
        Optimisation.Result result = oracle.minimise();
        assertTrue(result.getState().isOptimal());
        return result.getValue();
    }

    @Test
    void twoDiscsApartAreProvedInfeasibleByNewtonAndByTheInteriorPointMethod() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -5, 5);
        Variable y = builder.variable("y", -5, 5);
        builder.atMost("left", x.squared().plus(y.squared()), 1);
        builder.atMost("right", x.minus(1.5).squared().plus(y.minus(1.5).squared()), 1);
        for (Solvers solvers : List.of(only(NewtonSolver::new), only(InteriorPoint::new))) {
            double bound = relaxation(builder.build(), solvers)
                    .boundWithCosts(filled(2, -5), filled(2, 5), new double[] {1, 0}, 0);
            assertEquals(Double.POSITIVE_INFINITY, bound);
        }
    }

    @Test
    void oneSidedVariablesGetABoundWithNoLeak() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 0, Double.POSITIVE_INFINITY);
        Variable y = builder.variable("y", 0, Double.POSITIVE_INFINITY);
        builder.atLeast("first", x.times(0.3).plus(y.times(0.7)), 1);
        builder.atLeast("second", x.times(0.7).plus(y.times(0.3)), 1);
        ConvexRelaxation relaxation = relaxation(builder.build(), Solvers.USUAL);
        assertEquals(2, relaxation.boundWithCosts(new double[2], filled(2, NO_CUTOFF), filled(2, 1), 0), 1e-9);
        assertFalse(relaxation.leaks());
    }
}
