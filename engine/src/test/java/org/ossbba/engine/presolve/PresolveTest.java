package org.ossbba.engine.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

class PresolveTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static IntStream seeds() {
        return IntStream.range(0, 400);
    }

    private static Presolve presolve(Model.Builder builder) {
        return new Presolve(builder.build(), 1e-7, true);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void intervalsNeverLoseAFeasiblePoint(int seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(4);
        double[] x = new double[n];
        Model.Builder builder = Model.builder();
        for (int j = 0; j < n; j++) {
            x[j] = (random.nextInt(13) - 6) / 2.0;
            double lower = random.nextInt(4) == 0 ? -INFINITY : x[j] - random.nextInt(4);
            double upper = random.nextInt(4) == 0 ? INFINITY : x[j] + random.nextInt(4);
            if (x[j] == Math.rint(x[j]) && random.nextBoolean()) {
                builder.integer("x" + j, lower, upper);
            } else {
                builder.variable("x" + j, lower, upper);
            }
        }
        for (int i = 0; i < 3; i++) {
            Quadratic.Builder sum = Quadratic.builder();
            for (int term = random.nextInt(2); term < 2; term++) {
                sum.add(random.nextInt(7) - 3, random.nextInt(n), random.nextInt(n));
                sum.add(random.nextInt(3) - 1, random.nextInt(n));
            }
            double value = sum.build().valueAt(x);
            builder.between("row" + i, value - random.nextInt(2), sum.build(), value + random.nextInt(2));
        }
        Problem problem = Problem.of(
                builder.minimise(Quadratic.builder().add(1, 0, n - 1).build()).build());
        Domain domain = new Domain(problem.lower(), problem.upper());
        assertTrue(new IntervalPropagation(problem, domain, 1e-7, true).tighten(x[0] * x[n - 1]));
        for (int j = 0; j < n; j++) {
            assertTrue(domain.lower(j) <= x[j] && x[j] <= domain.upper(j), "x" + j);
        }
    }

    @Test
    void aSquareAndItsLinearTermAreBoundedAsOne() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x");
        Variable y = builder.variable("y", 5, INFINITY);
        builder.atMost("under", x.squared().minus(x.times(6)).plus(y), 0);
        Problem problem = presolve(builder).problem();
        assertArrayEquals(new double[] {1, 5}, problem.lower(), 1e-9);
        assertArrayEquals(new double[] {5, 9}, problem.upper(), 1e-9);
    }

    @Test
    void anObjectiveHiddenInARowIsMovedBackAndRestored() {
        Model.Builder builder = Model.builder();
        Variable t = builder.variable("t");
        Variable x = builder.variable("x", 0, 3);
        builder.atLeast("objective", t.times(2).plus(x.squared()), 4);
        Presolve presolve = presolve(builder.minimise(t));
        assertEquals(List.of(), presolve.problem().rows());
        assertEquals(-2.5, presolve.problem().objective().valueAt(new double[] {3}));
        assertArrayEquals(new double[] {-2.5, 3}, presolve.restore(new double[] {3}));
    }

    @Test
    void anObjectiveRowStaysIfItsVariableCanRestOnItsOwnBound() {
        Model.Builder builder = Model.builder();
        Variable t = builder.variable("t", 0, INFINITY);
        Variable x = builder.variable("x", 0, 3);
        builder.atLeast("objective", t.plus(x.squared()), 4);
        assertEquals(1, presolve(builder.minimise(t)).problem().quadraticRows().size());
    }

    @Test
    void aLargeProductStaysFactoredAsTwoNewVariables() {
        Model.Builder builder = Model.builder();
        Linear.Builder left = Linear.builder();
        Linear.Builder right = Linear.builder();
        for (int j = 0; j < 1000; j++) {
            Variable x = builder.variable("x" + j, 0, 1);
            left.add(1, x);
            right.add(j - 500, x);
        }
        Problem problem =
                presolve(builder.minimise(left.build().times(right.build()))).problem();
        assertEquals(1002, problem.size());
        assertEquals(1, problem.objective().size());
    }

    @Test
    void crossedBoundsAreNamed() {
        Model.Builder builder = Model.builder();
        builder.integer("count", 0.2, 0.8);
        assertTrue(presolve(builder).contradiction().orElseThrow().contains("count"));
    }

    @Test
    void onceTheClockSaysStopOnlyTheMultiplyingOutIsDone() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 2, 2);
        Variable y = builder.variable("y", 0, 9);
        builder.atMost("sum", x.plus(y), 5);
        Model model = builder.minimise(x.times(y)).build();
        Options noTime = Options.defaults().with(Options.TIME_LIMIT, 0.0);
        Presolve stopped = new Presolve(
                model,
                1e-7,
                Reading.first(true),
                noTime,
                new Clock(Monitor.silent().started(), noTime));
        assertEquals(2, stopped.problem().size());
        assertTrue(stopped.statistics().lines().stream().allMatch(line -> line.calls() == 0));
        assertEquals(1, new Presolve(model, 1e-7, true).problem().size());
    }
}
