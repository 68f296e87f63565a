package org.ossbba.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.spi.Failures.assertRejected;

import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Values are written as for minimising x over x >= 10, and mirrored for maximising. */
@ParameterizedClass
@EnumSource(Sense.class)
class ResultTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] FEASIBLE = {10};
    private static final double[] OUTSIDE = {9};
    private static final double[] RAY = {1};

    private final double sign;
    private final Variable x;
    private final Row floor;
    private final Result.Builder claim;

    ResultTest(Sense sense) {
        sign = sense.sign();
        Model.Builder model = Model.builder();
        x = model.variable("x");
        floor = model.atLeast("floor", x, 10);
        claim = Result.builder(
                FakeProvider.rated("fake", 1),
                model.objective(sense, x.times(sign)).build(),
                Options.defaults());
    }

    private static void assertContradiction(String part, Executable action) {
        Failures.assertFails(IllegalStateException.class, part, action);
    }

    @Test
    void optimal() {
        Result result = claim.point(FEASIBLE)
                .bound(sign * 9.9995)
                .duals(new double[] {sign})
                .optimal();
        assertEquals(SolutionStatus.FEASIBLE, result.solutionStatus());
        assertEquals(10, result.value(x));
        assertEquals(sign * 10, result.objective());
        assertEquals(sign * 9.9995, result.bound());
        assertEquals(5e-4, result.absoluteGap(), 1e-12);
        assertEquals(5e-5, result.relativeGap(), 1e-12);
        assertEquals(OptionalDouble.of(sign), result.dual(floor));
        assertEquals(Optional.empty(), result.limit());
        assertEquals("fake 2.1", result.provider() + " " + result.providerVersion());
    }

    @Test
    void optimalNeedsAFeasiblePointAndAClosedGap() {
        assertContradiction("no feasible point", () -> claim.bound(sign * 10).optimal());
        assertContradiction(
                "no feasible point", () -> claim.point(OUTSIDE).bound(sign * 9).optimal());
        assertContradiction(
                "the gap is open",
                () -> claim.point(FEASIBLE).bound(sign * 9.998).optimal());
        assertContradiction(
                "the gap is open", () -> claim.bound(-sign * INFINITY).optimal());
    }

    @Test
    void noBoundPassesAFeasiblePoint() {
        claim.point(FEASIBLE).bound(sign * 10.002);
        assertContradiction("the bound passes", claim::optimal);
        assertContradiction("the bound passes", () -> claim.limitReached(Limit.TIME, ""));
        assertContradiction("the bound passes", () -> claim.numericalTrouble(""));
    }

    @Test
    void onlyInfeasibleHasTheBoundOfInfeasibility() {
        assertEquals(sign * INFINITY, claim.infeasible("").bound());
        assertContradiction(
                "claims infeasibility", () -> claim.bound(sign * INFINITY).limitReached(Limit.TIME, ""));
        assertContradiction("the bound is NaN", () -> claim.bound(Double.NaN).numericalTrouble(""));
    }

    @Test
    void infeasibleHasNoPointAndNoDuals() {
        assertContradiction("there is a point", () -> claim.point(OUTSIDE).infeasible(""));
        assertContradiction("there is a point", () -> claim.infeasibleOrUnbounded(""));
        assertContradiction("cannot be INFEASIBLE", () -> claim.point(FEASIBLE).infeasible(""));
    }

    @Test
    void dualsNeedAPoint() {
        assertContradiction(
                "duals but no point", () -> claim.duals(new double[1]).limitReached(Limit.TIME, ""));
    }

    @Test
    void unboundedNeedsAFeasiblePointARayAndNoBound() {
        assertContradiction("no feasible point", () -> claim.unbounded(RAY, ""));
        assertContradiction("no feasible point", () -> claim.point(OUTSIDE).unbounded(RAY, ""));
        assertContradiction("the ray is zero", () -> claim.point(FEASIBLE).unbounded(new double[1], ""));
        assertContradiction("the bound is finite", () -> claim.bound(0).unbounded(RAY, ""));
    }

    @Test
    void infeasibleOrUnboundedHasNoBound() {
        assertEquals(-sign * INFINITY, claim.infeasibleOrUnbounded("").bound());
        assertContradiction("the bound is finite", () -> claim.bound(0).infeasibleOrUnbounded(""));
    }

    @Test
    void aLimitMayHaveNoPointOrOneOutsideTolerance() {
        Result none = claim.limitReached(Limit.NODES, "Out of nodes.");
        assertEquals(Optional.of(Limit.NODES), none.limit());
        assertEquals(SolutionStatus.NO_POINT, none.solutionStatus());
        assertEquals(Double.NaN, none.objective());
        assertEquals(INFINITY, none.relativeGap());
        Failures.assertFails(NoSuchElementException.class, "Out of nodes.", () -> none.value(x));
        Result outside = claim.point(OUTSIDE).bound(sign * 10).limitReached(Limit.TIME, "");
        assertEquals(SolutionStatus.OUTSIDE_TOLERANCE, outside.solutionStatus());
        assertEquals(INFINITY, outside.absoluteGap());
    }

    @Test
    void malformedPartsAreRejected() {
        assertRejected("duals: 2 values, not 1", () -> claim.duals(new double[2]));
        assertRejected("ray: entry 0 is NaN", () -> claim.unbounded(new double[] {Double.NaN}, ""));
        assertRejected("negative", () -> new Work(0, 0, -1, 0, 0, 0));
        assertRejected("rating", () -> new Assessment.Accepted(Double.NaN, ""));
        Row foreign = Model.builder().atMost("foreign", Linear.of(0), 1);
        assertRejected(
                "row foreign is not in this model", () -> claim.infeasible("").dual(foreign));
    }

    @Test
    void nothingChangesAResult() {
        double[] point = {10};
        double[] duals = {1};
        Result result = claim.point(point).duals(duals).numericalTrouble("");
        point[0] = 0;
        duals[0] = 0;
        result.duals().orElseThrow()[0] = 0;
        result.solution().orElseThrow().values()[0] = 0;
        claim.point(OUTSIDE).assumption("Later.");
        assertEquals(10, result.value(x));
        assertEquals(OptionalDouble.of(1), result.dual(floor));
        assertTrue(result.assumptions().isEmpty());
    }
}
