package org.ossbba.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.ScaledBox;
import org.ossbba.engine.semidefinite.Semidefinite;
import org.ossbba.engine.semidefinite.Slacks;
import org.ossbba.spatial.cuts.ConeRow;
import org.ossbba.spatial.cuts.CutSelector;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.propagation.Obbt;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

/** Each cut, tightening and bound on its own, against points that it must not lose. */
class SoundnessTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A model's linear relaxation with its feasible points: all of them if it has only integers. */
    private static final class Bench {
        final Model model;
        final List<double[]> points;
        final Formulation formulation;
        final LinearRelaxation relaxation;
        final CutSelector separator;

        Bench(int seed) {
            boolean integers = seed % 2 == 0;
            RandomModels.Planted planted = RandomModels.planted(seed, 6, integers ? 1 : 0.2, seed % 4, seed % 3);
            model = planted.model();
            points = new ArrayList<>(integers ? RandomModels.lattice(model) : planted.points());
            Run run = RandomModels.runOf(model);
            formulation = new Formulation(run.presolve().problem());
            relaxation = new LinearRelaxation(formulation, run);
            separator = new CutSelector(formulation, relaxation);
            relaxation.restore(null);
        }

        boolean holds(double[] point) {
            for (int j = 0; j < point.length; j++) {
                if (point[j] < relaxation.lower[j] - 1e-9 || point[j] > relaxation.upper[j] + 1e-9) {
                    return false;
                }
            }
            return true;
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
                    magnitude += Math.abs(program.rowCoefficient(i, k));
                }
                double miss = Math.max(program.rowLower(i) - activity, activity - program.rowUpper(i));
                assertTrue(miss <= 1e-12 * magnitude, "row " + i + " loses a point by " + miss);
            }
        }
    }

    @Test
    void cutsLoseNoFeasiblePointAsTheBoxShrinks() {
        Set<String> kinds = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Bench bench = new Bench(seed);
            LinearRelaxation relaxation = bench.relaxation;
            double[] kept = bench.points.get(0);
            for (int round = 0; round < 7; round++) {
                assertTrue(relaxation.solve(NONE, 10_000) <= RandomModels.least(bench.model, bench.points) + 1e-9);
                bench.separator.addStrengthening(true);
                bench.separator.addEstimators();
                if (round >= 3) {
                    relaxation.upper[round - 3] = Math.min(relaxation.upper[round - 3], kept[round - 3] + seed % 2);
                    relaxation.applyBounds();
                    bench.points.removeIf(point -> !bench.holds(point));
                }
                bench.points.forEach(bench::checkRowsAt);
            }
            relaxation.state().cuts().forEach(cut -> kinds.add(cut.getClass().getSimpleName()));
        }
        assertEquals(Set.of("Envelope", "Tangent", "RowProduct", "OddCycle", "Fixed"), kinds);
    }

    @Test
    void probingAndReducedCostsLoseNoPointBelowTheCutoff() {
        int tightened = 0;
        for (int seed = 0; seed < 200; seed++) {
            Bench bench = new Bench(seed);
            LinearRelaxation relaxation = bench.relaxation;
            double cutoff = seed % 5 == 0 ? NONE : RandomModels.least(bench.model, bench.points) + 2.5;
            double[] before = Arrays.copyOf(relaxation.upper, 6);
            for (int round = 0; round < 3; round++) {
                relaxation.solve(NONE, 10_000);
                bench.separator.addEstimators();
                relaxation.solve(NONE, 10_000);
                relaxation.shrinkBelow(cutoff);
                relaxation.applyBounds();
                assertTrue(new Obbt(bench.formulation, relaxation).tighten(cutoff, Integer.MAX_VALUE));
                relaxation.applyBounds();
            }
            for (double[] point : bench.points) {
                assertTrue(bench.model.objective().valueAt(point) > cutoff || bench.holds(point), "seed " + seed);
            }
            tightened += Arrays.equals(before, Arrays.copyOf(relaxation.upper, 6)) ? 0 : 1;
        }
        assertTrue(tightened > 100, tightened + " boxes shrank");
    }

    @Test
    void reductionsKeepAnOptimum() {
        int lostPoints = 0;
        for (int seed = 0; seed < 400; seed += 2) {
            Bench bench = new Bench(seed);
            double optimum = RandomModels.least(bench.model, bench.points);
            Propagation reductions = new Propagation(bench.formulation.problem, 5e-7);
            assertTrue(reductions.tighten(
                    -1, bench.relaxation.lower, bench.relaxation.upper, seed % 8 == 0 ? NONE : optimum));
            lostPoints += bench.points.removeIf(point -> !bench.holds(point)) ? 1 : 0;
            assertEquals(optimum, RandomModels.least(bench.model, bench.points), "seed " + seed);
        }
        assertTrue(lostPoints > 25, lostPoints + " boxes shrank");
    }

    @Test
    void semidefiniteBoundsStayBelowTheOptimumHoweverEarlyTheyStop() {
        int tight = 0;
        for (int seed = 0; seed < 120; seed++) {
            Bench bench = new Bench(seed);
            Run run = RandomModels.runOf(bench.model);
            Problem form =
                    Objects.requireNonNull(Slacks.equalityForm(run.presolve().problem(), run));
            double known = RandomModels.least(bench.model, bench.points);
            ScaledBox cube = new ScaledBox(form, form.lower(), form.upper(), new Propagation(form, 5e-7).twoValued);
            Semidefinite relaxation = new Semidefinite(cube, 6, null, new SplittableRandom(seed), run.clock());
            assertTrue(relaxation.solve(known + 1, 1, 0) <= known + 1e-9, "seed " + seed);
            double near = known - 1e-3;
            tight += relaxation.solve(near, 100, 60) >= near ? 1 : 0;
            assertTrue(relaxation.solve(known + 1e-6, 100, 20) <= known + 1e-9, "seed " + seed);
        }
        assertTrue(tight > 10, tight + " bounds were tight");
    }

    @Test
    void tangentsOfAConeLoseNoPointOfItsSheet() {
        SplittableRandom random = new SplittableRandom(1);
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -10, 10);
        Variable y = builder.variable("y", -10, 10);
        Variable t = builder.variable("t", -30, 0);
        Quadratic body =
                Quadratic.builder().add(2, x, x).add(3, y, y).add(-5, t, t).build();
        builder.atMost("cone", body, -1);
        Problem problem = Problem.of(builder.build());
        ConeRow cone = Objects.requireNonNull(ConeRow.of(problem.rows().get(0)));
        CutBuffer buffer = new CutBuffer(new Columns(problem, new long[0]), problem.lower(), problem.upper());
        for (int k = 0; k < 200; k++) {
            double[] point = {random.nextDouble(-10, 10), random.nextDouble(-10, 10), 0};
            // The previous tangent, at a point of the surface.
            point[2] = -Math.sqrt((1 + body.valueAt(point)) / 5);
            assertTrue(k == 0 || buffer.violation(point) <= 1e-13);
            assertTrue(cone.writeTangent(point, buffer));
            assertEquals(0, buffer.violation(point), 1e-12);
        }
    }
}
