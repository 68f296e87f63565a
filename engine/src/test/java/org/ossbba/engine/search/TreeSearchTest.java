package org.ossbba.engine.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.store.Assignment;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Work;

/** Minimises x over [0, 1], with bounds so weak that the tree is complete to a given depth. */
class TreeSearchTest {
    private record Interval(double from, double to, double bound) implements Region {
        @Override
        public int bytes() {
            return 52;
        }

        @Override
        public double[] toNumbers() {
            return new double[] {from, to, bound};
        }
    }

    private static class Bisection implements Explorer<Interval> {
        private final int depth;
        private long nodes;

        Bisection(int depth) {
            this.depth = depth;
        }

        @Override
        public void explore(Interval interval, Frontier<Interval> frontier) {
            nodes++;
            double width = interval.to - interval.from;
            frontier.offer(new double[] {interval.from}, "left end");
            if (width <= Math.scalb(1.0, -depth)) {
                frontier.close(interval.from);
            } else {
                frontier.open(new Interval(interval.from, interval.from + width / 2, -1 - width));
                frontier.open(new Interval(interval.from + width / 2, interval.to, -1 - width));
            }
        }

        @Override
        public List<Interval> restore(SavedTree tree) {
            return tree.regions().stream()
                    .map(numbers -> new Interval(numbers[0], numbers[1], numbers[2]))
                    .toList();
        }

        @Override
        public long work() {
            return 1_000_000 * nodes;
        }

        @Override
        public long relaxations() {
            return nodes;
        }

        @Override
        public long iterations() {
            return 0;
        }
    }

    private static final Interval ROOT = new Interval(0, 1, -3);

    private static Run run(Options options) {
        Model.Builder builder = Model.builder();
        Model model = builder.minimise(builder.variable("x", 0, 1)).build();
        return new Run(
                model, new Presolve(model, 0, false), options, Monitor.silent().started());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void everyNodeIsExploredOnceOnAnyNumberOfThreads(int threads) {
        Run run = run(Options.defaults().with(Options.THREADS, threads));
        List<Bisection> explorers = new ArrayList<>();
        Supplier<Bisection> factory = () -> {
            explorers.add(new Bisection(12));
            return explorers.get(explorers.size() - 1);
        };
        new TreeSearch<>(run, factory, 20).search(ROOT);
        assertEquals((1 << 13) - 1, run.work().nodes());
        assertEquals(threads, explorers.stream().filter(each -> each.nodes > 0).count());
        assertEquals(0, run.bound());
        assertTrue(run.isSettled());
    }

    @Test
    void theNodeLimitIsExactOnTwoThreadsAndLeavesTheOpenBound() {
        Run run = run(Options.defaults().with(Options.THREADS, 2).with(Options.NODE_LIMIT, 3001));
        Stopped stopped =
                assertThrows(Stopped.class, () -> new TreeSearch<>(run, () -> new Bisection(12), 1).search(ROOT));
        assertEquals(Limit.NODES, stopped.limit());
        assertEquals(3001, run.work().nodes());
        assertTrue(run.bound() < -1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void shortOfMemoryItGoesDepthFirstAndStillFinishes(int threads) {
        // Best-first would hold 16,384 leaves of 100 bytes at once.
        Run run = run(Options.defaults().with(Options.THREADS, threads));
        new TreeSearch<>(run, () -> new Bisection(14), 1, 200_000).search(ROOT);
        assertTrue(run.isSettled());
    }

    @Test
    void outOfMemoryItStopsWithItsPointAndBound() {
        Run run = run(Options.defaults().with(Options.THREADS, 1));
        Stopped stopped =
                assertThrows(Stopped.class, () -> new TreeSearch<>(run, () -> new Bisection(40), 1, 1000).search(ROOT));
        assertEquals(Limit.MEMORY, stopped.limit());
        assertTrue(run.incumbent().exists());
        assertTrue(-3 < run.bound() && run.bound() < -1);
    }

    @Test
    void aSavedTreeStaysAsItWasWhileTheSearchGoesOn() {
        TreeSearch<Interval> tree =
                new TreeSearch<>(run(Options.defaults().with(Options.THREADS, 1)), () -> new Bisection(10), 3);
        assertFalse(tree.search(ROOT, 100_000_000));
        double[][] readAtOnce = tree.save().regions().toArray(double[][]::new);
        SavedTree readLater = tree.save();
        assertTrue(tree.resume(Long.MAX_VALUE, null));
        assertTrue(readAtOnce.length > 10);
        assertArrayEquals(readAtOnce, readLater.regions().toArray(double[][]::new));
    }

    private static SearchState task(List<double[]> points, List<double[]> regions, double seconds, long nodes) {
        return new SearchState(
                0,
                Work.NONE,
                List.of(),
                points,
                Map.of(Assignment.BUDGET, new double[] {seconds, (double) nodes}),
                List.of(new SavedTree("", "", 0, 0, 0, regions)));
    }

    @Test
    void aSubtreeHasItsOwnBoundAndBudgetAndLeavesTheOuterSearchAlone() {
        Run outer = run(Options.defaults().with(Options.NODE_LIMIT, 1));
        Subtrees<Interval> subtrees = new TreeSearch<>(outer, () -> new Bisection(6), 1).subtrees();
        SearchState part = subtrees.search(task(List.of(), List.of(new double[] {0.5, 1, -3}), 1e9, 10));
        assertEquals(10, part.work().nodes());
        SearchState rest =
                subtrees.search(task(part.points(), part.trees().get(0).regions(), 1e9, 1000));
        assertEquals(0, rest.openRegions());
        assertEquals(63, part.work().nodes() + rest.work().nodes());
        assertEquals(
                0.5,
                Math.min(
                        part.trees().get(0).discardedBound(),
                        rest.trees().get(0).discardedBound()));
        assertArrayEquals(new double[] {0.5}, rest.points().get(0));
        assertEquals(Double.NEGATIVE_INFINITY, outer.bound());
        assertEquals(0, outer.work().nodes());
        assertFalse(outer.incumbent().exists());
    }

    @Test
    void aSubtreeWithNoTimeStillExploresANodeButPassesOnTheOuterTimeLimit() {
        SearchState task = task(List.of(), List.of(ROOT.toNumbers()), 0, 99);
        assertEquals(
                1,
                new TreeSearch<>(run(Options.defaults()), () -> new Bisection(20), 1)
                        .subtrees()
                        .search(task)
                        .work()
                        .nodes());
        Run late = run(Options.defaults().with(Options.TIME_LIMIT, 0.0));
        assertThrows(
                Stopped.class,
                () -> new TreeSearch<>(late, () -> new Bisection(3), 1)
                        .subtrees()
                        .search(task));
    }

    @Test
    void aBoundThatTheRootRaisedOutlivesALimit() {
        Run run = run(Options.defaults());
        Bisection stopping = new Bisection(3) {
            @Override
            public void explore(Interval interval, Frontier<Interval> frontier) {
                frontier.raise(-0.25);
                throw new Stopped(Limit.TIME);
            }
        };
        assertThrows(Stopped.class, () -> new TreeSearch<>(run, () -> stopping, 1).search(ROOT));
        assertEquals(-0.25, run.bound());
    }
}
