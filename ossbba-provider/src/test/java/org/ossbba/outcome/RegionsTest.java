package org.ossbba.outcome;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Explorer;
import org.ossbba.engine.search.Frontier;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.store.Assignment;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.SearchState;
import org.ossbba.outcome.boxes.BoxExplorer;
import org.ossbba.outcome.boxes.BoxSettings;
import org.ossbba.outcome.decomposition.Decomposition;
import org.ossbba.outcome.decomposition.KnownSplits;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.decomposition.SplitObjective;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.propagation.MissingBounds;
import org.ossbba.outcome.propagation.OutcomeRanges;
import org.ossbba.outcome.simplices.Simplex;
import org.ossbba.outcome.simplices.SimplexBounds;
import org.ossbba.outcome.simplices.SimplexExplorer;
import org.ossbba.outcome.simplices.SupportingProblem;
import org.ossbba.outcome.simplices.Vertex;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Variable;
import org.ossbba.spi.Work;

/** The explorers on their own, against points that are known to be feasible. */
class RegionsTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private static Run run(Model model) {
        return new Run(
                model,
                new Presolve(model, 1e-7, false),
                Options.defaults(),
                Monitor.silent().started());
    }

    private static OutcomeSpace space(Run run) {
        Problem problem = run.presolve().problem();
        OutcomeSpace space = new OutcomeSpace(Decomposition.of(
                        problem,
                        SplitObjective.byEigenvectors(KnownSplits.of(problem, run)),
                        RowSide.allOf(KnownSplits.of(problem, run)),
                        run)
                .program());
        assertTrue(new OutcomeRanges(ProofLog.NONE, run).find(space, true, Solvers.USUAL));
        return space;
    }

    /** The least φ at a simplex's vertices exceeds its bound by at most d²r/(r + 1), wherever it lies. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theGapOfASimplexIsBoundedByItsSquaredDiameter(int seed) {
        Random random = new Random(seed);
        Run run = run(Models.planted(random, 8, 1 + seed % 4, seed % 2));
        OutcomeSpace space = space(run);
        SupportingProblem supporting =
                new SupportingProblem(space, run, new ConvexRelaxation(space.program, run, Solvers.USUAL));
        int r = supporting.lower.length;
        SimplexBounds bounds = new SimplexBounds(r);
        for (double size = 10; size > 0.01; size /= 5) {
            double[] corner = random.doubles(r, -10, 10).toArray();
            Vertex[] vertices = new Vertex[r + 1];
            for (int j = 0; j <= r; j++) {
                double[] lambda = random.doubles(r, 0, size).toArray();
                Kernels.add(lambda, 1, corner, 0, r);
                vertices[j] = supporting.solve(lambda, run);
            }
            int[] edge = new Simplex(vertices, 0).longestEdge();
            double worstGap = vertices[edge[0]].squaredDistanceTo(vertices[edge[1]]) * r / (r + 1);
            double best =
                    Arrays.stream(vertices).mapToDouble(v -> v.value).min().orElseThrow();
            double subSolverGap = 1e-5 * (1 + Math.abs(vertices[0].mu));
            assertTrue(bounds.load(vertices));
            assertTrue(best - bounds.linear() <= worstGap + subSolverGap);
            assertTrue(best - bounds.quadratic(Double.POSITIVE_INFINITY) <= 0.55 * worstGap + subSolverGap);
        }
    }

    /** With the cutoff held above a feasible point's value, some open box must always hold that point. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noShrinkingOrSplitLosesAPointBelowTheCutoff(int seed) {
        Random random = new Random(seed);
        Model model = Models.planted(random, 8, 3, seed % 2);
        Run run = run(model);
        OutcomeSpace space = space(run);
        ConvexRelaxation relaxation = new ConvexRelaxation(space.program, run, Solvers.USUAL);
        double[] costs = random.doubles(space.lower.length, -3, 3).toArray();
        relaxation.boundWithCosts(space.lower, space.upper, costs, 0);
        double[] kept = relaxation.point().clone();
        double value = relaxation.value();
        Follower follower = new Follower(space, kept, value + 1e-3);
        Problem problem = run.presolve().problem();
        double planeShare = seed % 4 < 2 ? Double.POSITIVE_INFINITY : 0;
        BoxExplorer explorer =
                new BoxExplorer(new BoxSettings(problem, space, null, planeShare, ProofLog.NONE), relaxation, run);
        Box box = Box.around(space);
        for (int depth = 0; depth < 12; depth++) {
            follower.holding = null;
            explorer.explore(box, follower);
            assertNotNull(follower.holding, "lost at depth " + depth);
            box = follower.holding;
            assertTrue(box.bound() <= value + 1e-7);
        }
    }

    /** Every point that a relaxation finds over the rows is feasible, so the derived bounds and ranges must hold it. */
    @ParameterizedTest
    @MethodSource("seeds")
    void derivedBoundsAndRangesHoldEveryFeasiblePoint(int seed) {
        Random random = new Random(seed);
        int n = seed % 2 == 0 ? 6 : 36;
        Model.Builder builder = Model.builder();
        Linear.Builder sum = Linear.builder();
        for (int j = 0; j < n; j++) {
            Variable x = builder.variable("x" + j, j < 2 ? Double.NEGATIVE_INFINITY : -1, Double.POSITIVE_INFINITY);
            sum.add(0.5 + random.nextDouble(), x);
            builder.atLeast("least " + j, x, -1);
        }
        builder.atMost("sum", sum.build(), 3);
        Run run = run(builder.minimise(Models.form(random, n).times(Models.form(random, n)))
                .build());
        Problem open = run.presolve().problem();
        Problem bounded = new MissingBounds(open, ProofLog.NONE, run)
                .derive(List.of(), Solvers.USUAL)
                .orElseThrow();
        OutcomeSpace space = new OutcomeSpace(
                Decomposition.of(bounded, SplitObjective.byEigenvectors(KnownSplits.of(bounded, run)), List.of(), run)
                        .program());
        assertTrue(new OutcomeRanges(ProofLog.NONE, run).find(space, true, Solvers.USUAL));

        // The vertices of the feasible simplex have one variable raised until the sum is tight.
        Linear weights = sum.build();
        for (int raised = -1; raised < n; raised++) {
            double[] vertex = new double[n];
            Arrays.fill(vertex, -1);
            if (raised >= 0) {
                vertex[raised] += (3 - weights.valueAt(vertex)) / weights.coefficient(raised);
            }
            for (int i = 0; i < space.lower.length; i++) {
                double value = i < n ? vertex[i] : space.program.outcome(i).dot(vertex);
                assertTrue(space.lower[i] <= value + 1e-12 && value - 1e-12 <= space.upper[i], "coordinate " + i);
            }
        }
    }

    /** Searches a few nodes at a time, each time with a new explorer and from regions that were read back from bytes. */
    private static <R extends Region> void assertSolvedInInstalments(Run run, Supplier<Explorer<R>> explorers, R root) {
        List<double[]> open = List.of(root.toNumbers());
        List<double[]> best = List.of();
        double bound = Double.POSITIVE_INFINITY;
        while (!open.isEmpty()) {
            SearchState task = new SearchState(
                    0,
                    Work.NONE,
                    List.of(),
                    best,
                    Map.of(Assignment.BUDGET, new double[] {1e9, 3}),
                    List.of(new SavedTree("", "", 0, 0, 0, open)));
            SearchState part = SearchState.of(
                    new TreeSearch<>(run, explorers, 1).subtrees().search(task).toBytes());
            open = part.trees().get(0).regions();
            best = part.points();
            bound = Math.min(bound, part.trees().get(0).discardedBound());
        }
        Incumbent found = run.judgeValues(best.get(0), "");
        assertEquals(7, found.value(), 1e-3);
        assertTrue(found.cutoff() <= bound && bound <= 7 + 1e-9, "the bound is " + bound);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSearchGoesOnFromRegionsThatWereWrittenAsBytes(int seed) {
        Run run = run(Models.planted(new Random(seed), 8, 2, seed % 2));
        OutcomeSpace space = space(run);
        BoxSettings settings = new BoxSettings(run.presolve().problem(), space, null, 0, ProofLog.NONE);
        assertSolvedInInstalments(
                run,
                () -> new BoxExplorer(settings, new ConvexRelaxation(space.program, run, Solvers.USUAL), run),
                Box.around(space));
        SimplexExplorer simplices =
                new SimplexExplorer(space, run, new ConvexRelaxation(space.program, run, Solvers.USUAL));
        assertSolvedInInstalments(run, () -> simplices, simplices.firstSimplex(run));
    }

    private static final class Follower implements Frontier<Box> {
        private final OutcomeSpace space;
        private final double[] kept;
        private final double cutoff;
        Box holding;

        Follower(OutcomeSpace space, double[] kept, double cutoff) {
            this.space = space;
            this.kept = kept;
            this.cutoff = cutoff;
        }

        @Override
        public void open(Box box) {
            boolean holds = true;
            for (int k = 0; k < space.dimension(); k++) {
                holds &= box.lower[k] - 1e-7 <= kept[space.axes[k]] && kept[space.axes[k]] <= box.upper[k] + 1e-7;
            }
            holding = holds ? box : holding;
        }

        @Override
        public double cutoff() {
            return cutoff;
        }

        @Override
        public Incumbent incumbent() {
            return Incumbent.NONE;
        }

        @Override
        public boolean offer(double[] point, String source) {
            return false;
        }

        @Override
        public void close(double bound) {
            assertTrue(bound >= cutoff);
        }

        @Override
        public void abandon(double bound) {}

        @Override
        public boolean wantsOutline() {
            return false;
        }

        @Override
        public void outline(double[] corners, double bound, boolean closed) {}
    }
}
