package org.ossbba.spatial.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.ScaledBox;
import org.ossbba.engine.semidefinite.Semidefinite;
import org.ossbba.engine.semidefinite.Slacks;
import org.ossbba.engine.store.WarmStarts;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Separator;
import org.ossbba.engine.technique.Technique;
import org.ossbba.spatial.RandomModels;
import org.ossbba.spatial.branching.Splits;
import org.ossbba.spatial.cuts.CutSelector;
import org.ossbba.spatial.cuts.StoredCuts;
import org.ossbba.spatial.formulation.DiscreteVariables;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.heuristics.FeasibilityPump;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spi.TechniqueStatistics;

/** Every cut, propagator and bound in {@link Techniques}, against points that it must not lose. */
class SoundnessTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int SIZE = 6;

    private final Map<String, Long> gains = new TreeMap<>();

    /** A node of a model's linear relaxation, with feasible points: all of them if the model has only integers. */
    private final class Bench implements Node {
        final Run run;
        final Formulation formulation;
        final List<double[]> points = new ArrayList<>();
        final Domain domain;
        final LinearRelaxation relaxation;
        final CutSelector cuts;
        final Techniques.OnLinear techniques;
        double cutoff = NONE;

        Bench(RandomModels.Planted planted, boolean enumerate) {
            run = RandomModels.runOf(planted.model());
            Problem given = run.presolve().problem();
            boolean omitsCones = planted.points().size() % 2 == 0;
            formulation = Techniques.formulation(given, omitsCones, run);
            Problem problem = formulation.problem;
            for (double[] point : enumerate ? RandomModels.lattice(planted.model()) : planted.points()) {
                points.add(formulation.extended(point));
            }
            domain = new Domain(problem.lower(), problem.upper());
            relaxation = new LinearRelaxation(formulation, domain, run);
            cuts = new CutSelector(relaxation);
            Splits splits = new Splits(formulation, relaxation, domain, run);
            techniques = new Techniques.OnLinear(
                    relaxation, cuts, splits, new LocalSearch(given, run, 1), new SubProblem(run));
            relaxation.restore(null);
        }

        double valueAt(double[] point) {
            return run.model()
                    .objective()
                    .valueAt(Arrays.copyOf(point, run.model().variables().size()));
        }

        double least() {
            return points.stream().mapToDouble(this::valueAt).min().orElseThrow();
        }

        void separate(List<Separator> separators) {
            Technique.planAll(separators, this);
            cuts.separate(separators, this, Integer.MAX_VALUE);
        }

        boolean holds(double[] point) {
            return IntStream.range(0, point.length)
                    .allMatch(j -> point[j] >= domain.lower(j) - 1e-9 && point[j] <= domain.upper(j) + 1e-9);
        }

        void checkRowsAt(double[] point) {
            double[] lifted = Arrays.copyOf(point, formulation.columns.size());
            for (int c = point.length; c < lifted.length; c++) {
                lifted[c] = formulation.columns.productAt(c, point);
            }
            SimplexSolver program = relaxation.program;
            for (int i = 0; i < program.rows(); i++) {
                double activity = 0;
                double magnitude = 1;
                for (int k = 0; k < program.rowSize(i); k++) {
                    activity += program.rowCoefficient(i, k) * lifted[program.rowVariable(i, k)];
                    magnitude += Math.abs(program.rowCoefficient(i, k))
                            * Math.max(1, Math.abs(lifted[program.rowVariable(i, k)]));
                }
                double miss = Math.max(program.rowLower(i) - activity, activity - program.rowUpper(i));
                assertTrue(miss <= 1e-12 * magnitude, "row " + i + " loses a point by " + miss);
            }
        }

        /** Each row as its side, columns and coefficients. */
        List<List<Double>> rows() {
            SimplexSolver program = relaxation.program;
            List<List<Double>> rows = new ArrayList<>();
            for (int i = 0; i < program.rows(); i++) {
                List<Double> row = new ArrayList<>(List.of(program.rowLower(i)));
                for (int k = 0; k < program.rowSize(i); k++) {
                    row.addAll(List.of((double) program.rowVariable(i, k), program.rowCoefficient(i, k)));
                }
                rows.add(row);
            }
            return rows;
        }

        void countGains(String... roles) {
            for (TechniqueStatistics line : run.statistics().lines()) {
                if (List.of(roles).contains(line.role())) {
                    gains.merge(line.name(), line.gain(), Long::sum);
                }
            }
        }

        @Override
        public boolean isThorough() {
            return true;
        }

        @Override
        public int round() {
            return 0;
        }

        @Override
        public double bound() {
            return -NONE;
        }

        @Override
        public double cutoff() {
            return cutoff;
        }

        @Override
        public Points points() {
            return run;
        }

        @Override
        public long work() {
            return 0;
        }

        @Override
        public long workLeft() {
            return Integer.MAX_VALUE;
        }
    }

    private Bench bench(int seed) {
        boolean integers = seed % 2 == 0;
        if (seed % 10 == 9) {
            return new Bench(RandomModels.onAndOff(seed, 4), false);
        }
        RandomModels.Planted lots = seed % 10 == 7 || seed % 10 == 1 ? RandomModels.lots(seed) : null;
        if (lots != null && !lots.points().isEmpty()) {
            return new Bench(lots, false);
        }
        RandomModels.Planted planted =
                RandomModels.planted(seed, SIZE, integers ? 1 : seed % 3 == 0 ? 0 : 0.2, seed % 4, seed % 3);
        return new Bench(seed % 5 < 3 ? planted : RandomModels.withStructure(planted, seed, !integers), integers);
    }

    /** A technique that never acted was not tested. */
    private void assertEachActed(long leastGain) {
        gains.forEach((name, gain) -> assertTrue(gain >= leastGain, name + " gained only " + gain));
    }

    @Test
    void noCutLosesAFeasiblePointAsTheBoxShrinks() {
        for (int seed = 0; seed < 300; seed++) {
            Bench bench = bench(seed);
            double[] kept = bench.points.get(0);
            bench.run.offer(kept, "start");
            for (int round = 0; round < 7; round++) {
                assertTrue(bench.relaxation.solve(NONE, 10_000) <= bench.least() + 1e-9, "seed " + seed);
                if (bench.relaxation.status() == LpStatus.UNBOUNDED) {
                    bench.separate(bench.techniques.againstRay);
                } else {
                    bench.separate(bench.techniques.strengthening);
                    bench.separate(bench.techniques.estimators);
                }
                if (round >= 3) {
                    bench.domain.setUpper(
                            round - 3, Math.min(bench.domain.upper(round - 3), kept[round - 3] + seed % 2));
                    bench.relaxation.applyBounds();
                    bench.points.removeIf(point -> !bench.holds(point));
                }
                bench.points.forEach(bench::checkRowsAt);
            }
            bench.countGains("separator", "reformulation");
        }
        assertTrue(gains.containsKey("gomory")
                && gains.containsKey("perspective")
                && gains.containsKey("sums-of-squares"));
        // It loses feasible points on purpose, and has a test of its own.
        assertEquals(0, gains.remove("symmetry"));
        assertEachActed(20);
    }

    @Test
    void everyCutAndBasisComesBackFromACheckpointAsItWas() {
        for (int seed = 0; seed < 300; seed++) {
            Bench bench = bench(seed);
            bench.run.offer(bench.points.get(0), "start");
            WarmStarts<LinearRelaxation.State> writer = StoredCuts.of(bench.formulation);
            Bench later = bench(seed);
            WarmStarts<LinearRelaxation.State> reader = StoredCuts.of(later.formulation);
            for (int round = 0; round < 4; round++) {
                bench.relaxation.solve(NONE, 10_000);
                boolean unbounded = bench.relaxation.status() == LpStatus.UNBOUNDED;
                bench.separate(unbounded ? bench.techniques.againstRay : bench.techniques.strengthening);
                bench.separate(unbounded ? List.of() : bench.techniques.estimators);
                List<double[]> numbers = List.of(writer.write(bench.relaxation.state()));
                later.relaxation.restore(reader.read(numbers.iterator()));
                assertEquals(bench.rows(), later.rows(), "seed " + seed);
                for (int i = 0; i < bench.relaxation.program.rows(); i++) {
                    assertEquals(bench.relaxation.program.isRowBasic(i), later.relaxation.program.isRowBasic(i));
                }
            }
            bench.countGains("separator");
        }
        assertEachActed(10);
    }

    @Test
    void cutsForOtherColumnsArePassedOver() {
        Bench bench = bench(2);
        List<double[]> numbers = List.of(StoredCuts.of(bench.formulation).write(bench.relaxation.state()));
        assertNotNull(StoredCuts.of(bench(2).formulation).read(numbers.iterator()));
        assertNull(StoredCuts.of(bench(4).formulation).read(numbers.iterator()));
    }

    @Test
    void noTighteningOnTheRelaxationLosesAPointBelowTheCutoff() {
        for (int seed = 0; seed < 800; seed++) {
            Bench bench = bench(seed / 2);
            bench.cutoff = seed % 7 == 0 ? NONE : bench.least() + 2.5;
            Propagator propagator = bench.techniques.tightening.get(seed % bench.techniques.tightening.size());
            for (int round = 0; round < 3; round++) {
                bench.relaxation.solve(NONE, 10_000);
                bench.separate(bench.techniques.estimators);
                bench.relaxation.solve(NONE, 10_000);
                assertTrue(propagator.propagate(bench, Propagator.ANY), "seed " + seed);
                bench.relaxation.applyBounds();
            }
            for (double[] point : bench.points) {
                assertTrue(bench.valueAt(point) > bench.cutoff || bench.holds(point), "seed " + seed);
            }
            bench.countGains("propagator");
        }
        assertTrue(gains.containsKey("obbt"));
        assertEachActed(100);
    }

    @Test
    void eachRationedHeuristicFindsPointsAndLeavesTheNodeAlone() {
        for (int seed = 0; seed < 640; seed++) {
            Bench bench = bench(seed / 8);
            double bound = bench.relaxation.solve(NONE, 10_000);
            double[] point = bench.relaxation.point.clone();
            var heuristic = bench.techniques.rationed.get(seed % bench.techniques.rationed.size());
            if (!(heuristic instanceof FeasibilityPump)) {
                bench.run.offer(
                        bench.points.stream()
                                .max(Comparator.comparing(bench::valueAt))
                                .orElseThrow(),
                        "start");
            }
            for (int call = 0; call < 4; call++) {
                heuristic.search(bench.run);
            }
            assertEquals(0, bench.domain.changesSince(0));
            assertArrayEquals(point, bench.relaxation.point);
            assertTrue(bench.run.incumbent().value() >= bound - 1e-5, "seed " + seed);
            bench.countGains("heuristic");
        }
        for (String name :
                List.of("diving", "pump", "jump", "annealing", "exchange", "local-diving", "rins", "undercover")) {
            assertTrue(gains.get(name) >= 10, name + " gained only " + gains.get(name));
        }
    }

    @Test
    void propagationKeepsAnOptimum() {
        for (int seed = 0; seed < 800; seed += 2) {
            Bench bench = bench(seed);
            double optimum = bench.least();
            bench.cutoff = seed % 8 == 0 ? NONE : optimum + 1e-9;
            Formulation formulation = bench.formulation;
            Run own = RandomModels.runOf(bench.run.model());
            Propagation propagation =
                    Techniques.propagation(formulation.problem, formulation.discrete, bench.domain, true, own);
            assertTrue(propagation.run(bench, Propagator.ANY), "seed " + seed);
            bench.points.removeIf(point -> !bench.holds(point));
            assertEquals(optimum, bench.least(), "seed " + seed);
            own.statistics().lines().stream()
                    .filter(line -> line.role().equals("propagator"))
                    .forEach(line -> gains.merge(line.name(), line.gain(), Long::sum));
        }
        assertTrue(gains.containsKey("dual-fixing"));
        assertEachActed(25);
    }

    @Test
    void semidefiniteBoundsStayBelowTheOptimumHoweverEarlyTheyStop() {
        int tight = 0;
        for (int seed = 0; seed < 120; seed++) {
            RandomModels.Planted planted =
                    RandomModels.planted(seed, SIZE, seed % 2 == 0 ? 1 : 0.2, seed % 4, seed % 3);
            Run run = RandomModels.runOf(planted.model());
            Problem form =
                    Objects.requireNonNull(Slacks.equalityForm(run.presolve().problem(), run));
            double known = RandomModels.least(
                    planted.model(), seed % 2 == 0 ? RandomModels.lattice(planted.model()) : planted.points());
            ScaledBox box = new ScaledBox(form, form.lower(), form.upper(), new DiscreteVariables(form).twoValued);
            Semidefinite relaxation = new Semidefinite(box, 6, null, new SplittableRandom(seed), run.clock());
            assertTrue(relaxation.solve(known + 1, 1, 0) <= known + 1e-9, "seed " + seed);
            double near = known - 1e-3;
            tight += relaxation.solve(near, 100, 60) >= near ? 1 : 0;
            assertTrue(relaxation.solve(known + 1e-6, 100, 20) <= known + 1e-9, "seed " + seed);
        }
        assertTrue(tight > 10, tight + " bounds were tight");
    }
}
