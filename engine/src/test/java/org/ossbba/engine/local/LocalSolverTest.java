package org.ossbba.engine.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.limits.Budget;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;

class LocalSolverTest {
    private static final long AMPLE = 1_000_000_000L;

    /** Minimises x + y on the unit circle. */
    private static Problem circle() {
        Model.Builder model = Model.builder();
        model.variable("x");
        model.variable("y");
        model.equalTo("circle", Quadratic.builder().add(1, 0, 0).add(1, 1, 1).build(), 1);
        return Problem.of(
                model.minimise(Quadratic.builder().add(1, 0).add(1, 1).build()).build());
    }

    /** Spreads points in the unit square; the last variable is the least squared distance. */
    private static Problem spread(int points) {
        Model.Builder model = Model.builder();
        for (int j = 0; j <= 2 * points; j++) {
            model.variable("v" + j, 0, j < 2 * points ? 1 : 2);
        }
        for (int a = 0; a < points; a++) {
            for (int b = 0; b < a; b++) {
                Quadratic.Builder gap = Quadratic.builder().add(-1, 2 * points);
                for (int axis = 0; axis < 2; axis++) {
                    int j = 2 * a + axis;
                    int k = 2 * b + axis;
                    gap.add(1, j, j).add(1, k, k).add(-2, j, k);
                }
                model.atLeast("apart", gap.build(), 0);
            }
        }
        return Problem.of(
                model.maximise(Quadratic.builder().add(1, 2 * points).build()).build());
    }

    @Test
    void followsACurvedEqualityToItsMinimum() {
        Problem problem = circle();
        for (double[] start : new double[][] {{0, 0}, {1, 0}, {300, -20}, {Double.NaN, 5, 99}}) {
            double[] x = new LocalSolver(problem)
                    .solve(start, problem.lower(), problem.upper(), AMPLE, () -> false)
                    .orElseThrow();
            assertArrayEquals(new double[] {-Math.sqrt(0.5), -Math.sqrt(0.5)}, x, 1e-6);
            assertFeasible(problem, x);
        }
    }

    @Test
    void respectsChangingFixings() {
        LocalSolver solver = new LocalSolver(circle());
        double[] start = {0, -0.5};
        assertArrayEquals(
                new double[] {0.6, -0.8},
                solver.solve(start, new double[] {0.6, -2}, new double[] {0.6, 2}, AMPLE, () -> false)
                        .orElseThrow(),
                1e-8);
        assertArrayEquals(
                new double[] {-0.6, 0.8},
                solver.solve(start, new double[] {-2, 0.8}, new double[] {0, 0.8}, AMPLE, () -> false)
                        .orElseThrow(),
                1e-8);
        double[] corner = {1, 0};
        assertArrayEquals(
                corner, solver.solve(start, corner, corner, AMPLE, () -> false).orElseThrow());
        assertTrue(solver.solve(start, start, start, AMPLE, () -> false).isEmpty());
        assertTrue(solver.solve(start, new double[] {2, 2}, new double[] {3, 3}, AMPLE, () -> false)
                .isEmpty());
        assertTrue(solver.solve(corner, new double[] {1, 0}, new double[] {0, 0}, AMPLE, () -> false)
                .isEmpty());
    }

    @Test
    void repairsWithoutWandering() {
        Problem problem = circle();
        double[] x = new LocalSolver(problem)
                .sharpen(new double[] {0.601, 0.799}, 1, AMPLE, () -> false)
                .orElseThrow();
        assertArrayEquals(new double[] {0.6, 0.8}, x, 2e-3);
        assertFeasible(problem, x);
    }

    @Test
    void findsTheKnownSpreadOfSixPoints() {
        Problem problem = spread(6);
        LocalSolver solver = new LocalSolver(problem);
        double[] best = solver.explore(0, problem.lower(), problem.upper(), AMPLE, () -> false)
                .orElseThrow();
        for (int seed = 1; seed < 20; seed++) {
            double[] x = solver.explore(seed, problem.lower(), problem.upper(), AMPLE, () -> false)
                    .orElseThrow();
            assertFeasible(problem, x);
            best = x[12] > best[12] ? x : best;
        }
        assertEquals(13.0 / 36, best[12], 1e-7);
    }

    @Test
    void meetsRandomRowsThatHoldAtAPlantedPoint() {
        int found = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            int n = 4 + random.nextInt(40);
            double[] planted = random.doubles(n, -2, 2).toArray();
            Model.Builder model = Model.builder();
            for (int j = 0; j < n; j++) {
                model.variable("x" + j, planted[j] - random.nextInt(4), planted[j] + random.nextInt(4));
            }
            for (int i = 0; i < n / 2; i++) {
                Quadratic body = randomFunction(random, n, 3);
                double value = body.valueAt(planted);
                model.between("row" + i, value - i % 2, body, i % 4 == 1 ? Double.POSITIVE_INFINITY : value);
            }
            Problem problem =
                    Problem.of(model.minimise(randomFunction(random, n, n)).build());
            LocalSolver solver = new LocalSolver(problem);
            double[] improved = solver.solve(planted, problem.lower(), problem.upper(), AMPLE, () -> false)
                    .orElseThrow();
            assertFeasible(problem, improved);
            assertTrue(
                    problem.objective().valueAt(improved) <= problem.objective().valueAt(planted));
            Optional<double[]> x = solver.explore(seed, problem.lower(), problem.upper(), AMPLE, () -> false);
            x.ifPresent(point -> assertFeasible(problem, point));
            found += x.isPresent() ? 1 : 0;
        }
        assertTrue(found >= 90, "found " + found);
    }

    @Test
    void keepsToItsLimitsAndRepeatsItself() {
        Problem problem = spread(15);
        LocalSolver first = new LocalSolver(problem);
        LocalSolver second = new LocalSolver(problem);
        assertArrayEquals(
                first.explore(1, problem.lower(), problem.upper(), AMPLE, () -> false)
                        .orElseThrow(),
                second.explore(1, problem.lower(), problem.upper(), AMPLE, () -> false)
                        .orElseThrow());
        long whole = first.work();
        first.explore(1, problem.lower(), problem.upper(), whole / 5, () -> false);
        assertTrue(first.work() - whole < whole / 4);
        second.explore(1, problem.lower(), problem.upper(), AMPLE, () -> true);
        assertTrue(second.work() - whole < whole / 20);
    }

    @Test
    void factorisesSparseSaddleMatricesAndCountsTheirInertia() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            int size = 1 + random.nextInt(150);
            int[] row = new int[size * size];
            int[] column = new int[row.length];
            double[] value = new double[row.length];
            double[] expected = random.doubles(size).toArray();
            double[] vector = new double[size];
            int entries = 0;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    if (i == j || j == 0 || random.nextInt(size) < seed % 8) {
                        row[entries] = i;
                        column[entries] = j;
                        value[entries] = i != j ? random.nextDouble() : i % 2 == 0 ? size : -size;
                        vector[i] += value[entries] * expected[j];
                        vector[j] += i == j ? 0 : value[entries] * expected[i];
                        entries++;
                    }
                }
            }
            Budget budget = new Budget(AMPLE, () -> false);
            SymmetricFactor factor = SymmetricFactor.analyse(size, row, column, entries, budget);
            for (int negatives : new int[] {size / 2 - 1, size / 2 + 1, size / 2}) {
                assertEquals(negatives == size / 2, factor.factorise(value, negatives, budget));
            }
            factor.solve(vector, budget);
            assertArrayEquals(expected, vector, 1e-12);
        }
    }

    private static Quadratic randomFunction(Random random, int n, int terms) {
        Quadratic.Builder function = Quadratic.builder();
        for (int t = 0; t < terms; t++) {
            function.add(random.nextGaussian(), random.nextInt(n));
            function.add(random.nextGaussian(), random.nextInt(n), random.nextInt(n));
        }
        return function.build();
    }

    private static void assertFeasible(Problem problem, double[] x) {
        for (int j = 0; j < x.length; j++) {
            assertTrue(x[j] >= problem.lower()[j] && x[j] <= problem.upper()[j]);
        }
        for (Constraint row : problem.rows()) {
            double value = row.body().valueAt(x);
            assertTrue(value >= row.lower() - 1.1e-8 && value <= row.upper() + 1.1e-8, row.name());
        }
    }
}
