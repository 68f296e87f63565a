package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.nl.NlReader;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** The two providers bound in different ways, so each one's point is a check on the other's bound. */
class ProvidersAgreeTest {
    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    private static Quadratic function(Random random, int n, int products) {
        Quadratic.Builder sum = Quadratic.builder();
        for (int j = 0; j < n; j++) {
            sum.add(random.nextInt(9) - 4, j);
        }
        for (int k = 0; k < products; k++) {
            sum.add(random.nextInt(9) - 4, random.nextInt(n), random.nextInt(n));
        }
        return sum.build();
    }

    /** Its rows, some of them non-convex equalities, hold at a whole point. */
    private static Model model(Random random) {
        int n = 2 + random.nextInt(3);
        Model.Builder builder = Model.builder();
        double[] feasible = random.ints(n, -2, 3).asDoubleStream().toArray();
        for (int j = 0; j < n; j++) {
            if (random.nextInt(4) == 0) {
                builder.integer("x" + j, -3, 3);
            } else {
                builder.variable("x" + j, -3, 3);
            }
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            Quadratic row = function(random, n, random.nextInt(3));
            double value = row.valueAt(feasible);
            builder.between("row" + i, value - 50 * random.nextInt(3), row, value);
        }
        return builder.minimise(function(random, n, 2 * n)).build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void neitherBoundPassesTheOtherProvidersPoint(int seed) {
        Model model = model(new Random(seed));
        GlobalSolver solver = GlobalSolver.load();
        Options options = Options.defaults().with(Options.NODE_LIMIT, 5000).with(Options.FEASIBILITY_TOLERANCE, 1e-9);
        Result outcome = solver.solve(model, options.with(Options.PROVIDER, "ossbba"));
        Result spatial = solver.solve(model, options.with(Options.PROVIDER, "spatial"));
        assertEquals(Termination.OPTIMAL, spatial.termination());
        assertEquals(SolutionStatus.FEASIBLE, outcome.solutionStatus());
        assertTrue(outcome.bound() <= spatial.objective() + 1e-4, outcome + " against " + spatial);
        assertTrue(spatial.bound() <= outcome.objective() + 1e-4, spatial + " against " + outcome);
    }

    @Test
    void whereTheFirstProviderHasNoBoundTheSecondGetsATry() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 0, Double.POSITIVE_INFINITY);
        Variable y = builder.variable("y", 0, Double.POSITIVE_INFINITY);
        Model model = builder.minimise(x.times(y).plus(x).plus(3)).build();
        GlobalSolver solver = GlobalSolver.load();
        Result forced = solver.solve(model, Options.defaults().with(Options.PROVIDER, "ossbba"));
        assertEquals(Termination.NUMERICAL_TROUBLE, forced.termination());
        Result chosen = solver.solve(model);
        assertEquals(Termination.OPTIMAL, chosen.termination());
        assertEquals(3, chosen.objective(), 1e-6);
    }

    /** Twenty cones within bounds of a million, where tangents alone lose their digits. Its optimum was planted. */
    @Test
    void whereTangentsFailTheConesGetColumns() throws IOException {
        Model model = new NlReader()
                .read(Path.of("src/test/resources/stalls/many-cones.nl"))
                .model();
        Result result = GlobalSolver.load().solve(model, Options.defaults().with(Options.PROVIDER, "spatial"));
        assertEquals(Termination.OPTIMAL, result.termination(), result.toString());
        assertEquals(11, result.objective(), 2e-3);
    }
}
