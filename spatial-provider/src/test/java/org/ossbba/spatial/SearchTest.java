package org.ossbba.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.semidefinite.Slacks;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.tree.Box;
import org.ossbba.spatial.tree.SemidefiniteExplorer;
import org.ossbba.spi.Affine;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** Whole searches against enumeration, and the two relaxations against each other. */
class SearchTest {
    private static Result solve(Model model) {
        return new SpatialProvider().solve(model, Options.defaults().with(Options.THREADS, 1), Monitor.silent());
    }

    /** Starts from one given point, so that the tree and not a heuristic has to find the optimum. */
    private static Run searchSemidefinite(Model model, double[] start) {
        Run run = RandomModels.runOf(model);
        Problem problem = run.presolve().problem();
        Problem form = Objects.requireNonNull(Slacks.equalityForm(problem, run));
        assertTrue(run.offer(start, "start"));
        new TreeSearch<>(
                        run,
                        () -> new SemidefiniteExplorer(form, problem.size(), new LocalSearch(problem, run, 1), run),
                        1)
                .search(new Box<>(form.lower(), form.upper(), Double.NEGATIVE_INFINITY), 100_000_000);
        return run;
    }

    @Test
    void agreesWithEnumerationOnIntegerModels() {
        for (int seed = 0; seed < 200; seed++) {
            Model model = RandomModels.planted(seed, 4 + seed % 4, 1, seed % 3, seed % 5)
                    .model();
            double optimum = RandomModels.least(model, RandomModels.lattice(model));
            Result result = solve(model);
            assertEquals(Termination.OPTIMAL, result.termination(), "seed " + seed);
            assertEquals(optimum, result.objective(), 1e-9, "seed " + seed);
            assertTrue(result.bound() <= optimum, "seed " + seed);
        }
    }

    @Test
    void semidefiniteTreeAgreesWithEnumeration() {
        for (int seed = 0; seed < 40; seed++) {
            RandomModels.Planted planted = RandomModels.planted(seed, 7, 1, seed % 3, seed % 2);
            double optimum = RandomModels.least(planted.model(), RandomModels.lattice(planted.model()));
            Run run = searchSemidefinite(planted.model(), planted.points().get(0));
            assertTrue(run.bound() <= optimum, "seed " + seed);
            assertTrue(!run.isSettled() || run.incumbent().value() == optimum, "seed " + seed);
        }
    }

    @Test
    void neitherRelaxationPassesAPointOfTheOther() {
        int settled = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomModels.Planted planted = RandomModels.planted(seed, 7, 0.2 * (seed % 2), seed % 4, seed % 3);
            Result result = solve(planted.model());
            assertEquals(Termination.OPTIMAL, result.termination(), "seed " + seed);
            assertTrue(result.bound() <= RandomModels.least(planted.model(), planted.points()) + 1e-9);
            Run run = searchSemidefinite(planted.model(), planted.points().get(0));
            assertTrue(run.bound() <= result.objective() + 1e-5, "seed " + seed);
            assertTrue(result.bound() <= run.incumbent().value() + 1e-5, "seed " + seed);
            settled += run.isSettled() ? 1 : 0;
        }
        assertTrue(settled >= 25, settled + " were settled");
    }

    @Test
    void spreadsFivePointsInASquare() {
        Model.Builder builder = Model.builder();
        Variable distance = builder.variable("squared distance");
        List<Variable> coordinates = new ArrayList<>();
        for (int k = 0; k < 10; k++) {
            coordinates.add(builder.variable("x" + k, 0, 1));
        }
        for (int a = 0; a < 5; a++) {
            for (int b = 0; b < a; b++) {
                Affine across = coordinates.get(2 * a).minus(coordinates.get(2 * b));
                Affine up = coordinates.get(2 * a + 1).minus(coordinates.get(2 * b + 1));
                builder.atLeast(
                        a + " from " + b,
                        across.times(across).plus(up.times(up)).minus(distance),
                        0);
            }
        }
        Result result = solve(builder.maximise(distance).build());
        assertEquals(Termination.OPTIMAL, result.termination());
        assertEquals(0.5, result.objective(), 1e-4);
        assertTrue(result.bound() >= 0.5);
    }
}
