package org.ossbba.outcome;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** One model for each shape that needs its own reasoning. */
class ShapesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Model.Builder builder = Model.builder();
    private final List<String> notes = new ArrayList<>();

    private Result solve() {
        ProgressListener listener = new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onNote(String topic, String text) {
                notes.add(text);
            }
        };
        return new OssbbaProvider()
                .solve(builder.build(), Options.defaults(), Monitor.silent().withListener(listener));
    }

    private void assertNoted(String text) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(text)), notes::toString);
    }

    private Variable positive(String name) {
        return builder.variable(name, 0, INFINITY);
    }

    private static void assertUnbounded(Result result) {
        assertEquals(Termination.UNBOUNDED, result.termination(), result::toString);
        double[] far = result.solution().orElseThrow().values();
        Kernels.add(far, 1e5, result.ray().orElseThrow(), 0, far.length);
        Solution solution = Solution.of(result.model(), far);
        assertTrue(solution.isFeasible(1e-6));
        assertTrue(result.model().sense().sign() * (solution.objective() - result.objective()) < -100);
    }

    @Test
    void negativeCurvatureAlongAnOpenDirectionGivesARay() {
        Variable x = positive("x");
        Variable y = positive("y");
        builder.atMost("row", y.minus(x.times(2)), 1);
        builder.minimise(x.squared().minus(y.squared()));
        assertUnbounded(solve());
    }

    @Test
    void aRayOfNoCurvatureIsFoundFromThePointWhereItsSlopeIsNegative() {
        Variable x = positive("x");
        Variable y = builder.variable("y", -1, 5);
        builder.minimise(x.times(y).plus(y.minus(4).squared().times(100)));
        assertUnbounded(solve());
    }

    @Test
    void aLinearProgramCanBeUnbounded() {
        Variable x = positive("x");
        builder.atMost("lead", x.minus(positive("y")), 1);
        builder.maximise(x);
        assertUnbounded(solve());
    }

    @Test
    void aSlopeAlongTheKernelOfAConvexObjectiveIsNotLostInRoundingFarOut() {
        Variable x = builder.variable("x", -INFINITY, 4);
        Variable y = builder.variable("y");
        Variable z = builder.variable("z");
        builder.equalTo("row", x.plus(z.times(4)), -8.25);
        builder.minimise(
                y.times(2).plus(z.times(0.5)).squared().plus(x.times(4)).plus(y));
        assertUnbounded(solve());
    }

    @Test
    void aRayStartsFromAPlainPointHoweverFarTheSearchRan() {
        Variable a = builder.variable("a");
        Variable b = positive("b");
        Variable c = builder.variable("c", -INFINITY, -2);
        Variable d = builder.variable("d");
        Variable e = builder.variable("e");
        List<Variable> all = List.of(a, b, c, d, e);
        builder.atMost("row", Linear.dot(new double[] {-3, 4, 4, -1, 2}, all), 3.5);
        builder.minimise(Linear.dot(new double[] {0.5, 0, -1, 1.5, -2}, all)
                .squared()
                .plus(Linear.dot(new double[] {0, 2, 2, -2, -2}, all).squared())
                .plus(c.times(4).plus(d.times(2))));
        Result result = solve();
        assertUnbounded(result);
        assertTrue(Math.abs(result.objective()) < 1e9, result::toString);
    }

    @Test
    void aModelThatIsUnboundedOnlyAlongAParabolaGetsAVerdictButNoRay() {
        Variable x = builder.variable("x");
        builder.equalTo("parabola", builder.variable("y").minus(x.squared()), 0);
        builder.maximise(x.minus(1).squared());
        assertEquals(Termination.INFEASIBLE_OR_UNBOUNDED, solve().termination());
    }

    @Test
    void aFreeVariableThatOnlyReportsAQuadraticGetsItsValue() {
        Variable x = builder.variable("x", -3, 2);
        Variable y = builder.variable("y");
        builder.equalTo("parabola", y.minus(x.squared()), 1);
        builder.maximise(x.minus(1).squared());
        Result result = solve();
        Models.assertSolved(16, result);
        assertEquals(10, result.value(y), 1e-9);
    }

    @Test
    void aCylinderDoesNotBoundTheOutcomeAlongItsAxis() {
        Variable x = builder.variable("x", -5, INFINITY);
        Variable y = builder.variable("y");
        Variable z = builder.variable("z", -INFINITY, 0);
        Linear sum = x.plus(y);
        builder.atMost(
                "cylinder",
                sum.times(sum.times(5).plus(z.times(3)).plus(1))
                        .plus(z.squared().times(2.25)),
                212);
        builder.minimise(x.times(y.times(7).plus(z.times(3)))
                .minus(y.squared())
                .plus(z.times(y.times(6).plus(z.times(3)))));
        assertUnbounded(solve());
    }

    @Test
    void aHyperbolaFarFromTheOriginGivesItsPoint() {
        Variable x = positive("x");
        builder.atLeast("product", x.times(builder.variable("y", 0, 1e-3)), 1e8);
        builder.minimise(x);
        Models.assertSolved(1e11, solve());
    }

    @Test
    void growthInEveryOpenDirectionGivesARadius() {
        Variable x = positive("x");
        Variable y = positive("y");
        builder.atMost("row", y.times(2).minus(x), 3);
        builder.minimise(x.squared().minus(y.squared()));
        Models.assertSolved(-3, solve());
    }

    @Test
    void withNeitherRayNorRadiusTheVariablesThatNeedBoundsAreNamed() {
        builder.minimise(positive("width").times(positive("height")));
        Result result = solve();
        assertEquals(Termination.NUMERICAL_TROUBLE, result.termination());
        assertEquals(-INFINITY, result.bound());
        assertEquals(SolutionStatus.FEASIBLE, result.solutionStatus());
        assertTrue(result.detail().contains("width, height"), result.detail());
    }

    @Test
    void freeVariablesGetBoundsFromTheRowsWithNoAssumption() {
        Variable x = builder.variable("x");
        Variable y = builder.variable("y");
        builder.between("sum", -1, x.plus(y), 3);
        builder.between("difference", -2, x.minus(y), 2);
        builder.minimise(x.times(y));
        Result result = solve();
        Models.assertSolved(-1, result);
        assertEquals(List.of(), result.assumptions());
    }

    @Test
    void aFlatFreeDirectionIsAdmittedInTheResult() {
        Variable x = builder.variable("x");
        Variable y = builder.variable("y");
        builder.atLeast("row", x.times(0.1).plus(y.times(0.7)), 1);
        builder.minimise(x.times(0.3).plus(y.times(2.1)));
        Result result = solve();
        Models.assertSolved(3, result);
        assertEquals(1, result.assumptions().size());
    }

    @Test
    void tinyCurvatureOverAWideRangeCounts() {
        Variable x = builder.variable("x", -1e4, 2e4);
        Variable y = builder.variable("y", 0, 1);
        builder.minimise(y.squared().times(1000).minus(x.squared().times(1e-8)));
        Models.assertSolved(-4, solve());
    }

    @Test
    void rowsThatMissByLessThanTheToleranceGiveAPoint() {
        Variable x = builder.variable("x");
        Variable y = builder.variable("y");
        builder.equalTo("third", x.plus(y), 0.3333333);
        builder.equalTo("whole", x.times(3).plus(y.times(3)), 1);
        builder.minimise(x.squared().plus(y.squared()));
        Result result = solve();
        assertEquals(Termination.OPTIMAL, result.termination());
        assertEquals(1.0 / 18, result.objective(), 1e-6);
    }

    @Test
    void curvatureIsCountedOnTheNullSpaceOfTheEqualities() {
        Variable x = builder.variable("x", 1e4, 5e4);
        Variable y = builder.variable("y", 1e4, 5e4);
        builder.equalTo("sum", x.plus(y), 70_001);
        builder.maximise(x.times(y));
        Models.assertSolved(1_225_035_000.25, solve());
        assertNoted("r = 0");
    }

    @Test
    void bothKindsOfConeAreConvex() {
        Variable x = builder.variable("x");
        Variable y = builder.variable("y");
        Variable t = builder.variable("t", 0, 5);
        Variable u = builder.variable("u", 0, 8);
        Variable v = builder.variable("v", 0, 8);
        builder.atMost("round", x.squared().plus(y.squared()).minus(t.squared()), 0);
        builder.atMost("rotated", t.squared().minus(u.times(v)), 0);
        builder.atMost("budget", u.plus(v.times(4)), 8);
        builder.maximise(x.times(3).plus(y.times(4)));
        Models.assertSolved(10, solve());
        assertNoted("r = 0");
    }

    @Test
    void aDirectionSharedByTheObjectiveAndARowIsBranchedOnOnce() {
        Variable x = builder.variable("x", 0, 3);
        Variable y = builder.variable("y", 0, 3);
        builder.atLeast("apart", x.minus(y).squared(), 1);
        builder.minimise(x.times(3).plus(y.times(4)).minus(x.minus(y).squared().times(0.5)));
        Models.assertSolved(2.5, solve());
        assertNoted("r = 1 ");
    }

    @Test
    void aCircleAndAHyperbolaMeet() {
        Variable x = builder.variable("x", -2, 2);
        Variable y = builder.variable("y", -2, 2);
        builder.equalTo("circle", x.squared().plus(y.squared()), 2);
        builder.equalTo("hyperbola", x.times(y), 0.5);
        builder.minimise(x.plus(y.times(2)));
        Models.assertSolved(-(1 + 3 * Math.sqrt(3)) / 2, solve());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void sharingSquaresWithEllipsoidsAgreesWithPlainBoxes(int seed) {
        Random random = new Random(seed);
        int n = 6;
        Quadratic.Builder ball = Quadratic.builder();
        Quadratic.Builder ellipsoid = Quadratic.builder();
        Quadratic.Builder objective = Quadratic.builder().add(1, Models.form(random, n));
        for (int j = 0; j < n; j++) {
            ball.add(1, builder.variable("x" + j).squared());
            ellipsoid.add(0.2, Models.form(random, n).plus(0.3).squared());
            objective.add(j < 4 ? -1 : 1, Models.form(random, n).squared());
        }
        builder.atMost("ball", ball.build(), 4);
        builder.atMost("ellipsoid", ellipsoid.build(), 4);
        builder.minimise(objective.build());
        Result plain = Models.solve(builder.build(), Models.strategy("box").with(Options.RELATIVE_GAP, 1e-6));
        Models.assertSolved(plain.objective(), solve());
        assertNoted("share its squares");
    }

    @Test
    void factoredProductsOverManyVariablesUseTheSparsePath() {
        // (s - 1)(t - 2) with s and t the means of two halves, each in [0, 3].
        Linear.Builder s = Linear.builder().constant(-1);
        Linear.Builder t = Linear.builder().constant(-2);
        for (int j = 0; j < 4000; j++) {
            s.add(1 / 4000.0, builder.variable("s" + j, 0, 3));
            t.add(1 / 4000.0, builder.variable("t" + j, 0, 3));
        }
        builder.minimise(s.build().times(t.build()));
        Models.assertSolved(-4, solve());
    }

    /** The sum of all (x[j] - 2)^2 is least with all at their bound of 1. */
    @Test
    void aLargeSparseConvexModelStartsFromAnInteriorPoint() {
        int n = 2500;
        Model.Builder builder = Model.builder();
        Quadratic.Builder sum = Quadratic.builder();
        for (int j = 0; j < n; j++) {
            sum.add(1, builder.variable("x" + j, 0, 1).minus(2).squared().expanded());
        }
        Result result = Models.solve(builder.minimise(sum.build()).build(), Models.strategy("auto"));
        Models.assertSolved(n, result);
        assertTrue(result.statistics().stream()
                .anyMatch(line -> line.name().equals("interior-start") && line.gain() == 1));
    }
}
