package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.AlgebraicResult;
import org.ossbba.expressions.Formula;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** Several answers, against enumeration and against points that are known. */
class PoolTest {
    private static final GlobalSolver SOLVER = GlobalSolver.load();

    private static Options pool(int size) {
        return Options.defaults().with(Options.POOL_SIZE, size);
    }

    private static double[] objectives(Result result) {
        return result.pool().stream().mapToDouble(Solution::objective).toArray();
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onASmallIntegerModelTheyAreTheBestThereAre(int seed) {
        Random random = new Random(seed);
        int values = 2 + seed % 3;
        Model.Builder builder = Model.builder();
        Quadratic.Builder objective = Quadratic.builder();
        Linear.Builder weight = Linear.builder();
        for (int j = 0; j < 4; j++) {
            weight.add(random.nextInt(1, 5), builder.integer("x" + j, -1, values - 2));
            for (int i = 0; i <= j; i++) {
                objective.add(random.nextInt(-4, 5), i, j);
            }
        }
        builder.atMost("weight", weight.build(), random.nextInt(-8, 3));
        Model model = builder.objective(seed % 4 < 2 ? Sense.MINIMISE : Sense.MAXIMISE, objective.build())
                .build();
        double[] best = IntStream.range(0, (int) Math.pow(values, 4))
                .mapToObj(code -> Solution.of(
                        model,
                        IntStream.range(0, 4)
                                .mapToDouble(j -> code / (int) Math.pow(values, j) % values - 1)
                                .toArray()))
                .filter(point -> point.isFeasible(0))
                .sorted(Comparator.comparingDouble(point -> model.sense().sign() * point.objective()))
                .limit(6)
                .mapToDouble(Solution::objective)
                .toArray();
        Result result = SOLVER.solve(model, pool(6).with(Options.PROVIDER, seed % 2 == 0 ? "ossbba" : "spatial"));
        assertArrayEquals(best, objectives(result), 1e-9);
        assertEquals(
                best.length,
                result.pool().stream()
                        .map(point -> Arrays.toString(point.values()))
                        .distinct()
                        .count());
    }

    /** The corners of the square [-1, 1]², worth 2.3, 2.1, 1.9 and 1.7. */
    private static Model corners() {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", -1, 1);
        Variable y = model.variable("y", -1, 1);
        return model.maximise(Quadratic.builder()
                        .add(1, x, x)
                        .add(1, y, y)
                        .add(0.2, x)
                        .add(0.1, y)
                        .build())
                .build();
    }

    @Test
    void continuousPointsLieTheStatedDistanceApartAndWithinTheGaps() {
        Options apart = pool(4).with(Options.POOL_DISTANCE, 0.9);
        Result all = SOLVER.solve(corners(), apart);
        assertArrayEquals(new double[] {2.3, 2.1, 1.9, 1.7}, objectives(all), 1e-3);
        assertSame(all.solution().orElseThrow(), all.pool().get(0));
        assertEquals(
                2,
                SOLVER.solve(corners(), apart.with(Options.POOL_GAP, 0.1))
                        .pool()
                        .size());
        assertEquals(
                3,
                SOLVER.solve(corners(), apart.with(Options.POOL_ABSOLUTE_GAP, 0.5))
                        .pool()
                        .size());
        assertEquals(
                1,
                SOLVER.solve(corners(), apart.with(Options.POOL_DISTANCE, 3.0))
                        .pool()
                        .size());
        assertEquals(1, SOLVER.solve(corners()).pool().size());
    }

    @Test
    void unlessADistanceIsSetOnlyIntegersCount() {
        Model.Builder builder = Model.builder();
        Variable on = builder.binary("on");
        Variable x = builder.variable("x", 0, 10);
        Model model = builder.minimise(x.plus(on.times(2.5))).build();
        assertArrayEquals(new double[] {0, 2.5}, objectives(SOLVER.solve(model, pool(3))), 1e-6);
        assertArrayEquals(
                new double[] {0, 2, 2.5},
                objectives(SOLVER.solve(model, pool(3).with(Options.POOL_DISTANCE, 2.0))),
                0.01);
    }

    @Test
    void aPointThatBeatsARoughOptimumComesFirst() {
        Model model = LongSearch.split(12, 7);
        Result result =
                SOLVER.solve(model, pool(5).with(Options.ABSOLUTE_GAP, 1e6).with(Options.PROVIDER, "ossbba"));
        assertEquals(Termination.OPTIMAL, result.termination());
        assertArrayEquals(Arrays.stream(objectives(result)).sorted().toArray(), objectives(result));
        assertEquals(result.objective(), objectives(result)[0]);
        LongSearch.assertWithin(SOLVER.solve(model), result);
    }

    @Test
    void aRewrittenModelsPointsAreJudgedOnItsFormulas() {
        AlgebraicModel.Builder model = AlgebraicModel.builder();
        Formula x = Formula.of(model.integer("x", -3, 3));
        Formula one = Formula.of(1);
        AlgebraicResult result = model.maximise(one.dividedBy(x.abs()).plus(x.times(0.01)))
                .build()
                .solve(SOLVER, pool(9));
        assertArrayEquals(
                new double[] {1.01, 0.99, 0.52, 0.48, 1 / 3.0 + 0.03, 1 / 3.0 - 0.03},
                objectives(result.asResult()),
                1e-9);
    }

    @Test
    void aResultTakesNoAlternativeThatIsInfeasibleOrAlike() {
        Model model = corners();
        Result.Builder result =
                Result.builder(SOLVER.providers().get(0), model, pool(9)).point(new double[] {1, 1});
        for (double[] point : new double[][] {{-1, -1}, {0, -1.1}, {1, 1 - 1e-7}, {1, -1}, {0.99, -1}}) {
            result.alternative(Solution.of(model, point));
        }
        assertArrayEquals(new double[] {2.3, 2.1, 1.7}, objectives(result.limitReached(Limit.TIME, "")), 1e-9);
    }
}
