package org.ossbba.outcome;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Frontier;
import org.ossbba.outcome.boxes.BoxExplorer;
import org.ossbba.outcome.decomposition.Decomposition;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.heuristics.Heuristics;
import org.ossbba.outcome.simplices.Simplex;
import org.ossbba.outcome.simplices.SimplexBounds;
import org.ossbba.outcome.simplices.SupportingProblem;
import org.ossbba.outcome.simplices.Vertex;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;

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
        OutcomeSpace space = new OutcomeSpace(Decomposition.of(problem, RowSide.allOf(problem, run.clock()), false, run)
                .program());
        assertTrue(space.findRanges(true, run, Solvers.USUAL));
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
                new SupportingProblem(space, run, new Relaxation(space.program, run, Solvers.USUAL));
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
        Relaxation relaxation = new Relaxation(space.program, run, Solvers.USUAL);
        double[] costs = random.doubles(space.lower.length, -3, 3).toArray();
        relaxation.boundWithCosts(space.lower, space.upper, costs, 0);
        double[] kept = relaxation.point().clone();
        double value = relaxation.value();
        Follower follower = new Follower(space, kept, value + 1e-3);
        Problem problem = run.presolve().problem();
        BoxExplorer explorer = new BoxExplorer(
                space,
                run,
                relaxation,
                new Heuristics(problem, space, run, relaxation),
                seed % 4 < 2 ? Double.POSITIVE_INFINITY : 0);
        Box box = Box.around(space);
        for (int depth = 0; depth < 12; depth++) {
            follower.holding = null;
            explorer.explore(box, follower);
            assertNotNull(follower.holding, "lost at depth " + depth);
            box = follower.holding;
            assertTrue(box.bound() <= value + 1e-7);
        }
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
