package org.ossbba.engine.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.statistics.Statistics;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;

/** Each reduction in the list on its own, against feasible points that were planted in random problems, and their neighbours. */
class ReductionsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double SLACK = 1e-7;
    private static final int SIZE = 5;

    static List<Reduction> reductions() {
        return Reductions.ALL;
    }

    /** Its bounds and sides are missing, huge, or laid round the points, often with nothing to spare. */
    private static Problem around(double[][] points, Random random) {
        Model.Builder builder = Model.builder();
        for (int j = 0; j < SIZE; j++) {
            boolean integer = j < 2;
            boolean fixed = random.nextInt(8) == 0;
            boolean binary = integer && random.nextBoolean();
            for (double[] point : points) {
                point[j] = fixed ? 1 : binary ? random.nextInt(2) : (random.nextInt(9) - 4) / (integer ? 1.0 : 2.0);
            }
            double[] range = fixed
                    ? new double[] {1, 1}
                    : binary
                            ? new double[] {0, 1}
                            : rangeOf(Quadratic.builder().add(1, j).build(), points, random);
            if (integer) {
                builder.integer("x" + j, range[0], range[1]);
            } else {
                builder.variable("x" + j, range[0], range[1]);
            }
        }
        for (int i = random.nextInt(3); i < 3; i++) {
            Quadratic body = function(random, random.nextInt(3) == 0 ? 2 : SIZE);
            double[] range = rangeOf(body, points, random);
            builder.between("row" + i, range[0], body, range[1]);
        }
        if (points.length == 1) {
            Linear tie = function(random, SIZE).linear();
            builder.equalTo("tie", tie, tie.valueAt(points[0]));
            builder.atMost("twin", tie.times(-2), 1 - 2 * tie.valueAt(points[0]));
        }
        return Problem.of(builder.minimise(function(random, SIZE)).build());
    }

    private static Quadratic function(Random random, int variables) {
        Quadratic.Builder sum = Quadratic.builder();
        for (int term = random.nextInt(3); term < 3; term++) {
            sum.add((1 + random.nextInt(4)) * (random.nextBoolean() ? 1 : -1), random.nextInt(variables));
        }
        return sum.add(random.nextBoolean() ? 0 : random.nextInt(5) - 2, random.nextInt(3), random.nextInt(3))
                .build();
    }

    private static double[] rangeOf(Quadratic function, double[][] points, Random random) {
        double[] room = {0, 0, 0.5, 2, 1e20, INFINITY, INFINITY};
        return new double[] {
            Arrays.stream(points).mapToDouble(function::valueAt).min().orElseThrow()
                    - room[random.nextInt(room.length)],
            Arrays.stream(points).mapToDouble(function::valueAt).max().orElseThrow() + room[random.nextInt(room.length)]
        };
    }

    private static boolean isFeasible(Problem problem, double[] point) {
        return Solution.of(problem.toModel(), point).isFeasible(SLACK);
    }

    @ParameterizedTest
    @MethodSource("reductions")
    void everyFeasiblePointHasAnImageThatIsNoWorseAndLeadsBack(Reduction reduction) {
        Settings settings =
                new Settings(Reading.first(true), 1e-9, Clock.unlimited(), new Statistics(Options.defaults()));
        int changed = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed * 0x9e3779b97f4a7c15L);
            double[][] points = new double[1 + random.nextInt(3)][SIZE];
            Problem given = around(points, random);
            Draft draft = new Draft(given, settings);
            reduction.apply(draft);
            Problem reduced = draft.problem();
            String what = reduction.name() + " with seed " + seed;
            assertEquals(Optional.empty(), draft.contradiction(), what);
            for (double[] point : points) {
                double[] image = draft.postsolve.reduce(point);
                draft.defined.stream().forEach(j -> image[j] = 0);
                double value = reduced.objective().valueAt(image);
                assertTrue(isFeasible(reduced, image), what);
                assertTrue(value <= given.objective().valueAt(point) + SLACK, what);
                double[] restored = draft.postsolve.restore(image);
                assertTrue(isFeasible(given, restored), what);
                assertEquals(value, given.objective().valueAt(restored), SLACK, what);
                for (int j = 0; j < image.length && !draft.isRelaxed(); j++) {
                    double[] other = image.clone();
                    other[j] += random.nextBoolean() ? 1 : -1;
                    assertTrue(!isFeasible(reduced, other) || isFeasible(given, draft.postsolve.restore(other)), what);
                }
            }
            boolean same = reduced.rows().equals(given.rows())
                    && Arrays.equals(reduced.lower(), given.lower())
                    && Arrays.equals(reduced.upper(), given.upper());
            changed += same ? 0 : 1;
        }
        assertTrue(changed >= 20, reduction.name() + " changed only " + changed + " problems");
    }
}
