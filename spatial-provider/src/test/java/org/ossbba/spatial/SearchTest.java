package org.ossbba.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.driver.SubModel;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.semidefinite.Slacks;
import org.ossbba.engine.store.Assignment;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spatial.cuts.Minors;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.tree.Box;
import org.ossbba.spatial.tree.LinearExplorer;
import org.ossbba.spatial.tree.SemidefiniteExplorer;
import org.ossbba.spi.Affine;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;
import org.ossbba.spi.Work;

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
        int settled = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomModels.Planted planted = RandomModels.planted(seed, 7, 1, seed % 3, seed % 2);
            double optimum = RandomModels.least(planted.model(), RandomModels.lattice(planted.model()));
            Run run = searchSemidefinite(planted.model(), planted.points().get(0));
            assertTrue(run.bound() <= optimum, "seed " + seed);
            if (run.isSettled()) {
                assertEquals(optimum, run.incumbent().value(), "seed " + seed);
                settled++;
            }
        }
        assertTrue(settled >= 35, settled + " were settled");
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

    @Test
    void aSearchGoesOnFromBoxesThatWereWrittenAsBytes() {
        int instalments = 0;
        for (int seed = 0; seed < 60; seed++) {
            Model model =
                    RandomModels.planted(seed, 7, 1, seed % 3, 1 + seed % 2).model();
            // With no cuts or tightening, so that the tree has nodes to write.
            Options weak = Options.defaults().with(Options.DISABLE, "gomory,rlt,odd-cycles,obbt,strong-branching");
            Run run = new Run(
                    model,
                    new Presolve(model, 5e-7, false),
                    weak,
                    Monitor.silent().started());
            Problem problem = run.presolve().problem();
            Formulation formulation = new Formulation(problem, false, List.of(new Minors(run)), run);
            Supplier<LinearExplorer> explorers =
                    () -> new LinearExplorer(formulation, new LocalSearch(problem, run, 1), run, Long.MAX_VALUE);
            List<double[]> open =
                    List.of(new Box<>(problem.lower(), problem.upper(), Double.NEGATIVE_INFINITY).toNumbers());
            List<double[]> best = List.of();
            double bound = Double.POSITIVE_INFINITY;
            for (; !open.isEmpty(); instalments++) {
                SearchState task = new SearchState(
                        0,
                        Work.NONE,
                        List.of(),
                        best,
                        Map.of(Assignment.BUDGET, new double[] {1e9, 1}),
                        List.of(new SavedTree("", "", 0, 0, 0, open)));
                SearchState part = SearchState.of(new TreeSearch<>(run, explorers, 1)
                        .subtrees()
                        .search(task)
                        .toBytes());
                open = part.trees().get(0).regions();
                best = part.points();
                bound = Math.min(bound, part.trees().get(0).discardedBound());
            }
            Incumbent found = run.judgeValues(best.get(0), "");
            assertEquals(RandomModels.least(model, RandomModels.lattice(model)), found.value(), "seed " + seed);
            assertTrue(bound >= found.cutoff(), "seed " + seed);
        }
        assertTrue(instalments > 120, instalments + " instalments");
    }

    @Test
    void aSubModelIsSolvedUnderItsOwnLimitAndTheOuterClock() {
        Model model = RandomModels.planted(1, 7, 1, 1, 1).model();
        Run outer = RandomModels.runOf(RandomModels.planted(2, 3, 0, 0, 0).model());
        Result whole = SubModel.solve(new SpatialProvider(), model, Options.defaults(), outer);
        assertEquals(RandomModels.least(model, RandomModels.lattice(model)), whole.objective());
        Result cut =
                SubModel.solve(new SpatialProvider(), model, Options.defaults().with(Options.NODE_LIMIT, 0), outer);
        assertEquals(Optional.of(Limit.NODES), cut.limit());
        assertEquals(Double.NEGATIVE_INFINITY, outer.bound());

        Run late = new Run(
                outer.model(), outer.presolve(), Options.defaults().with(Options.TIME_LIMIT, 0.0), outer.monitor());
        assertThrows(Stopped.class, () -> SubModel.solve(new SpatialProvider(), model, Options.defaults(), late));
    }
}
