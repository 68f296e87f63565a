package org.ossbba.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.TechniqueStatistics;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** Shapes of model that come up in practice, each with an answer that is known without the solver. */
class AppliedModelsTest {
    private static final Options ONE_THREAD = Options.defaults().with(Options.THREADS, 1);

    private static Result solve(Model model, Options options) {
        return new SpatialProvider().solve(model, options, Monitor.silent());
    }

    private static long gain(Result result, String technique) {
        return result.statistics().stream()
                .filter(line -> line.name().equals(technique))
                .mapToLong(TechniqueStatistics::gain)
                .sum();
    }

    /** The centre of a regular polygon is nearest to its corners in sum. A pull on the free point makes the first relaxation unbounded. */
    @ParameterizedTest
    @CsvSource({"0, ''", "1e-3, ''", "1e-3, 'multistart,incumbent-tangents'"})
    void manyConesAreLeftToTheirTangents(double pull, String disabled) {
        int corners = 24;
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x");
        Variable y = builder.variable("y");
        Linear.Builder cost = Linear.builder().add(pull, x);
        for (int k = 0; k < corners; k++) {
            Variable across = builder.variable("across" + k);
            Variable along = builder.variable("along" + k);
            Variable distance = builder.variable("distance" + k, 0, Double.POSITIVE_INFINITY);
            builder.equalTo("x" + k, x.minus(across), Math.cos(2 * Math.PI * k / corners + 0.1));
            builder.equalTo("y" + k, y.minus(along), Math.sin(2 * Math.PI * k / corners + 0.1));
            builder.atMost("cone" + k, across.squared().plus(along.squared()).minus(distance.squared()), 0);
            cost.add(1, distance);
        }
        Result result = solve(builder.minimise(cost.build()).build(), ONE_THREAD.with(Options.DISABLE, disabled));
        assertEquals(Termination.OPTIMAL, result.termination());
        assertEquals(corners, result.objective(), 3e-3);
        assertTrue(result.bound() <= corners + 1e-9);
    }

    /** With k of the equal units on, the cost is 4k + 400 / k, which is least at k = 10. */
    @Test
    void perspectiveCutsCloseTheGapAtTheRoot() {
        Model.Builder builder = Model.builder();
        Quadratic.Builder cost = Quadratic.builder();
        Linear.Builder supply = Linear.builder();
        for (int u = 0; u < 16; u++) {
            Variable output = builder.variable("output" + u, 0, 20);
            Variable on = builder.integer("on" + u, 0, 1);
            builder.atMost("switch" + u, output.minus(on.times(20)), 0);
            cost.add(4, on).add(1, output, output);
            supply.add(1, output);
        }
        builder.equalTo("demand", supply.build(), 20);
        Model model = builder.minimise(cost.build()).build();
        Options root = ONE_THREAD.with(Options.NODE_LIMIT, 1);
        assertEquals(79.5, solve(model, root).bound(), 0.5);
        assertEquals(
                79.5,
                solve(model, root.with(Options.DISABLE, "symmetry,first-tangents"))
                        .bound(),
                0.5);
        assertEquals(
                79.5,
                solve(model, root.with(Options.DISABLE, "symmetry,perspective")).bound(),
                0.5);
        assertTrue(solve(model, root.with(Options.DISABLE, "symmetry,perspective,first-tangents"))
                        .bound()
                < 70);
    }

    /** Only a few of the items have a start value, and two of those claim the same place. */
    @Test
    void aPartialAndInfeasibleStartIsCompleted() {
        int n = 8;
        SplittableRandom random = new SplittableRandom(1);
        Model.Builder builder = Model.builder();
        Linear.Builder[] sums = new Linear.Builder[2 * n];
        Arrays.setAll(sums, k -> Linear.builder());
        Linear.Builder cost = Linear.builder();
        for (int k = 0; k < n * n; k++) {
            Variable placed = builder.integer("item" + k / n + "place" + k % n, 0, 1);
            sums[k / n].add(1, placed);
            sums[n + k % n].add(1, placed);
            cost.add(random.nextInt(100), placed);
            if (k == 3 || k == n + 3 || k == 2 * n + 5) {
                builder.start(placed, 1);
            }
        }
        for (int k = 0; k < 2 * n; k++) {
            builder.equalTo("once" + k, sums[k].build(), 1);
        }
        Result result = solve(builder.minimise(cost.build()).build(), ONE_THREAD.with(Options.DISABLE, "start"));
        assertEquals(1, gain(result, "start-repair"));
    }

    /** Each implicit step turns and shortens (x, y), but no envelope shows that while those are free. */
    @Test
    void withATimeLimitASearchWithoutABoundGoesOnAndKeepsItsAdvice() {
        Model.Builder builder = Model.builder();
        Linear lastX = Linear.of(1);
        Linear lastY = Linear.of(0);
        for (int k = 0; k < 30; k++) {
            Variable u = builder.variable("u" + k, -1, 1);
            Variable x = builder.variable("x" + k);
            Variable y = builder.variable("y" + k);
            builder.equalTo("first" + k, u.times(y).plus(x).minus(lastX), 0);
            builder.equalTo("second" + k, u.times(x).minus(y).plus(lastY), 0);
            lastX = x.times(1);
            lastY = y.times(1);
        }
        Cancellation cancellation = new Cancellation();
        Monitor monitor = Monitor.silent().withCancellation(cancellation).withListener(new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onNote(String topic, String text) {
                if (text.contains("goes on until the time limit")) {
                    cancellation.cancel();
                }
            }
        });
        Model model = builder.minimise(lastX).build();
        Result result = new SpatialProvider().solve(model, ONE_THREAD.with(Options.TIME_LIMIT, 600), monitor);
        assertEquals(Optional.of(Limit.INTERRUPTED), result.limit(), result::toString);
        assertTrue(result.detail().contains("give finite bounds to x"), result.detail());
    }
}
