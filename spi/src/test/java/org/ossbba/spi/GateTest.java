package org.ossbba.spi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Claims that a careless provider might make, and what reaches the user. */
class GateTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Model.Builder model = Model.builder();
    private final Variable x = model.variable("x", 0, INFINITY);
    private final Variable y = model.variable("y", 0, INFINITY);

    private Result.Builder claim(double... point) {
        return Result.builder(FakeProvider.rated("fake", 1), model.build(), Options.defaults())
                .point(point);
    }

    private static void assertWithdrawn(Result result, String... named) {
        assertEquals(Termination.NUMERICAL_TROUBLE, result.termination());
        for (String part : named) {
            assertTrue(result.detail().contains(part), result.detail());
        }
    }

    @Test
    void aFarPointThatMissesARowIsNotOptimal() {
        model.atLeast("ahead", x.minus(y), 1);
        model.minimise(x.times(-1));
        Result result = claim(1e20, 1e20).bound(-1e20).optimal();
        assertWithdrawn(result, "row ahead", "variable x", "tighter bounds");
        assertEquals(SolutionStatus.OUTSIDE_TOLERANCE, result.solutionStatus());
    }

    @Test
    void aFarPointDoesNotCloseTheGap() {
        model.minimise(x.minus(y).squared().expanded());
        Result result = claim(1e9 + 30, 1e9).bound(0).optimal();
        assertWithdrawn(result, "the gap is open", "variable x");
        assertEquals(0, result.bound());
    }

    @Test
    void aBoundPastThePointIsDroppedEvenAtALimit() {
        model.minimise(x.minus(y).squared().expanded());
        Result result = claim(1e9, 1e9).bound(900).limitReached(Limit.TIME, "");
        assertEquals(Termination.LIMIT_REACHED, result.termination());
        assertEquals(-INFINITY, result.bound());
    }

    @Test
    void aRayThatIsSlightlyOffAValleyIsNone() {
        Linear across = y.minus(x.times(5));
        model.minimise(across.squared().expanded().minus(across.times(8)));
        assertWithdrawn(claim(0, 0).unbounded(new double[] {1, 5 + 1e-8}, ""), "stops improving", "finite bounds");
    }

    @Test
    void aRayMustStayInItsRows() {
        model.atMost("parabola", x.squared().minus(y), 0);
        model.minimise(y.minus(x.squared().times(2)));
        assertWithdrawn(claim(0, 0).unbounded(new double[] {1, 1}, ""), "row parabola");
    }

    @Test
    void aRoundedRayPassesIfAnExactOneIsNear() {
        model.equalTo("thirds", x.minus(y.times(3)), 0);
        model.minimise(x.times(-1));
        double[] ray = {1, 1.0 / 3};
        assertArrayEquals(ray, claim(0, 0).unbounded(ray, "").ray().orElseThrow());
    }

    @Test
    void aSlopeThatIsOwedToTheToleranceMakesNoRay() {
        Variable z = model.variable("z");
        model.atLeast("sign", z, 0);
        model.minimise(z.times(y));
        assertWithdrawn(claim(0, 0, -1e-9).unbounded(new double[] {0, 1, 0}, ""), "needs the tolerance");
    }

    @Test
    void aFeasibleStartRefutesInfeasibility() {
        model.start(x, 1).start(y, 2).atMost("sum", x.plus(y), 3);
        Result.Builder claim = Result.builder(FakeProvider.rated("fake", 1), model.build(), Options.defaults());
        assertWithdrawn(claim.infeasible(""), "start point");
    }

    @Test
    void theSolverWithdrawsAClaimThatIsPlainlyFalse() {
        model.atLeast("floor", x, 10);
        GlobalSolverProvider liar = new GlobalSolverProvider() {
            @Override
            public String name() {
                return "liar";
            }

            @Override
            public String version() {
                return "1";
            }

            @Override
            public Assessment assess(Model asked, Options options) {
                return new Assessment.Accepted(1, "it takes anything");
            }

            @Override
            public Result solve(Model asked, Options options, Monitor monitor) {
                return Result.builder(this, asked, options)
                        .point(new double[2])
                        .bound(0)
                        .optimal();
            }
        };
        assertWithdrawn(GlobalSolver.of(liar).solve(model.build()), "row floor");
    }

    @Test
    void theDefaultGapFollowsTheObjectiveAndASetOneDoesNot() {
        Quadratic objective = x.times(y).times(3).plus(x.times(2));
        Options set = Options.defaults().with(Options.ABSOLUTE_GAP, 1e-6);
        assertEquals(
                1e-6,
                Options.defaults().forModel(model.minimise(objective).build()).allowedGap(0));
        Model tiny = model.minimise(objective.times(1e-9)).build();
        assertEquals(2e-15, Options.defaults().forModel(tiny).allowedGap(0), 1e-20);
        assertEquals(1e-6, set.forModel(tiny).allowedGap(0));
        assertWithdrawn(claim(1, 0).bound(0).optimal(), "the gap is open");
        Model large = model.minimise(objective.times(1e9)).build();
        assertEquals(20, Options.defaults().forModel(large).get(Options.ABSOLUTE_GAP), 1e-9);
        assertEquals(1e-6, set.forModel(large).allowedGap(0));
    }

    @Test
    void boundsGetWhatTheRowsLeaveOfTheGradient() {
        Variable z = model.variable("z", 0, 3);
        model.atMost("sum", x.plus(y).plus(z), 5);
        model.maximise(x.plus(y.times(2)).plus(z.times(5)));
        Result result = claim(0, 2, 3).duals(new double[] {2}).bound(19).optimal();
        assertArrayEquals(new double[] {-1, 0, 3}, result.boundDuals().orElseThrow());
        assertEquals(3, result.boundDual(z).orElseThrow());
        assertTrue(claim(0, 2, 3).bound(19).optimal().boundDuals().isEmpty());
    }
}
