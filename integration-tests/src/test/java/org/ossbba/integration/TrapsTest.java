package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.nl.NlReader;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** Tiny models on which a verdict was once wrong, or easily could be, with each provider. */
@ParameterizedClass
@ValueSource(strings = {"ossbba", "spatial"})
class TrapsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Path RESOURCES = Path.of("src/test/resources");

    private final Model.Builder model = Model.builder();
    private final Options options;

    TrapsTest(String provider) {
        options = Options.defaults().with(Options.PROVIDER, provider).with(Options.NODE_LIMIT, 20_000);
    }

    private Result solve(Model given) {
        return GlobalSolver.load().solve(given, options);
    }

    private Result solve(String file) throws IOException {
        return solve(new NlReader().read(RESOURCES.resolve(file)).model());
    }

    private Result assertOptimum(double value, Model.Builder given) {
        Result result = solve(given.build());
        assertEquals(Termination.OPTIMAL, result.termination(), result.toString());
        assertEquals(value, result.objective(), 1e-5 + 1e-4 * Math.abs(value), result.toString());
        return result;
    }

    @Test
    void theScaleOfTheObjectiveChangesNothing() throws IOException {
        for (KnownCase known : KnownCase.table(RESOURCES.resolve("small.tsv"))) {
            Model given = new NlReader().read(known.file()).model();
            Termination verdict = solve(given).termination();
            for (double scale : new double[] {1e-9, 1e9}) {
                Result result = solve(scaled(given, scale));
                String what = known + " times " + scale + ": " + result;
                assertTrue(!verdict.isProof() || verdict == result.termination(), what);
                if (result.termination() == Termination.OPTIMAL) {
                    double gap = known.tolerance() + 1e-6 + 1e-4 * Math.abs(known.value());
                    assertEquals(known.value(), result.objective() / scale, gap, what);
                }
            }
        }
    }

    private static Model scaled(Model given, double scale) {
        Model.Builder copy = Model.builder();
        for (Variable variable : given.variables()) {
            if (variable.isInteger()) {
                copy.integer(variable.name(), variable.lower(), variable.upper());
            } else {
                copy.variable(variable.name(), variable.lower(), variable.upper());
            }
        }
        for (Row row : given.rows()) {
            copy.between(row.name(), row.lower(), row.body(), row.upper());
        }
        return copy.objective(given.sense(), given.objective().times(scale)).build();
    }

    @Test
    void anOptimumOfZeroEndsAtAnyScale() {
        Variable x = model.variable("x", 0, 3);
        Variable y = model.variable("y", 0, 2);
        model.atLeast("sum", x.plus(y), 1);
        for (double scale : new double[] {1e-9, 1, 1e9}) {
            Result result = solve(model.minimise(x.times(y).times(scale)).build());
            assertEquals(Termination.OPTIMAL, result.termination(), result.toString());
            assertEquals(0, result.objective() / scale, 1e-6);
        }
    }

    @Test
    void aSmallVarianceIsFoundToItsOwnDigits() throws IOException {
        assertEquals(9.401831589e-7, solve("field/daily-variance.nl").objective(), 1e-10);
    }

    @Test
    void aCurveIsNoRay() throws IOException {
        for (String name : List.of("unbounded-on-a-curve", "unbounded-above-parabola")) {
            assertEquals(
                    Termination.INFEASIBLE_OR_UNBOUNDED,
                    solve("repro/" + name + ".nl").termination(),
                    name);
        }
    }

    @Test
    void thePointIsPolishedUntilItHasMultipliers() throws IOException {
        Result parabola = solve("repro/duals-parabola.nl");
        assertArrayEquals(new double[] {0, 0}, parabola.solution().orElseThrow().values(), 1e-7);
        assertArrayEquals(new double[] {-1, 0}, parabola.duals().orElseThrow(), 1e-6);
        Result ring = solve("repro/duals-ring.nl");
        double root = Math.sqrt(2);
        assertArrayEquals(
                new double[] {root, root}, ring.solution().orElseThrow().values(), 1e-7);
        assertArrayEquals(new double[] {root / 4, 0}, ring.duals().orElseThrow(), 1e-6);
    }

    @Test
    void aHugeBoundThatIsMeantHolds() {
        Variable x = model.variable("x", 0, 1e9);
        Variable y = model.variable("y", 0, 1);
        Result result = assertOptimum(-1e9 - 1, model.minimise(x.times(-1).minus(y.squared())));
        assertEquals(-1, result.boundDual(x).orElseThrow(), 1e-9);
    }

    @Test
    void aRowThatRepeatsAnotherButForRoundingCutsNothingAway() {
        Variable x = model.variable("x", -1, 3);
        Variable y = model.variable("y", 0, 2);
        model.equalTo("exact", x.plus(y.times(2)), 3);
        model.equalTo("typed", x.times(0.3333333).plus(y.times(0.6666667)), 1);
        assertOptimum(-9, model.minimise(x.squared().times(-1)));
    }

    @Test
    void aStartWithinTheToleranceDoesNotMakeAnUnboundedModelOptimal() {
        Variable x = model.variable("x", 0, 1);
        Variable y = model.variable("y", 0, 1);
        Variable z = model.variable("z", 0, INFINITY);
        model.atLeast("above", x.plus(y), 1);
        model.atMost("below", x.times(3).plus(y.times(3)), 2.9999997);
        model.start(x, 0.5).start(y, 0.49999995).start(z, 20_000);
        Result result = solve(model.minimise(z.squared().times(-1)).build());
        assertEquals(-INFINITY, result.bound(), result.toString());
    }

    @Test
    void aProductWithItsLinearTermsBoundsAVariable() throws IOException {
        Result result = solve("field/reactor-no-bounds.nl");
        assertTrue(result.bound() >= 355.555, result.toString());
    }

    @Test
    void aHeavyPenaltyHidesNoCurvature() {
        Variable x = model.variable("x", 0, 1000);
        Variable y = model.variable("y", 0, 1000);
        Quadratic cost = x.squared().times(-0.001).plus(x.times(0.1));
        assertOptimum(-900, model.minimise(cost.plus(x.minus(y).squared().times(1e12))));
    }

    @Test
    void aHeavyPenaltyDoesNotPassForTheObjectivesUnits() {
        Variable x = model.variable("x", 0, INFINITY);
        Variable y = model.variable("y", 0, INFINITY);
        Variable z = model.variable("z", 0, INFINITY);
        Quadratic penalty = x.plus(y.times(3)).plus(z).minus(1).squared().times(1e9);
        Quadratic cost =
                x.squared().times(-7).plus(x.times(2)).minus(y.times(4)).plus(z.times(2));
        assertOptimum(-5, model.minimise(penalty.plus(cost).expanded()));
    }

    @Test
    void aSlightSlopeAlongASteepValleyIsUnbounded() {
        Variable x = model.variable("x");
        Linear across = x.minus(model.variable("y"));
        Quadratic valley = across.squared().minus(across.times(2)).times(1e9).expanded();
        assertEquals(
                Termination.UNBOUNDED,
                solve(model.minimise(valley.minus(x.times(0.01))).build()).termination());
    }

    @Test
    void aParabolaOverDatesKeepsItsTopTerm() {
        List<Variable> unknowns = List.of(model.variable("a"), model.variable("b"), model.variable("c"));
        double[] observed = {1, 5, 2};
        Quadratic.Builder sum = Quadratic.builder();
        for (int k = 0; k < observed.length; k++) {
            double date = 20_240_101 + k;
            sum.add(
                    1,
                    Linear.dot(new double[] {1, date, date * date}, unknowns)
                            .minus(observed[k])
                            .squared());
        }
        assertTrue(solve(model.minimise(sum.build()).build()).bound() <= 1e-9);
    }

    @Test
    void nearlyParallelRowsMeetFarOut() {
        Variable x = model.variable("x", 0, 1e15);
        Variable y = model.variable("y", 0, 1e15);
        model.atLeast("ahead", x.minus(y.times(1 - 0x1p-40)), 1);
        model.atLeast("behind", y.minus(x), 0);
        assertOptimum(0x1p40, model.minimise(x));
    }

    @Test
    void aSlackRowOverDatesHasNoDual() {
        Variable level = model.variable("level");
        Variable slope = model.variable("slope");
        Variable error = model.variable("error", 0, INFINITY);
        double[] observed = {8, 11, 20};
        for (int k = 0; k < observed.length; k++) {
            Linear line = level.plus(slope.times(20_240_101 + k));
            model.atLeast("above" + k, line.plus(error), observed[k]);
            model.atMost("below" + k, line.minus(error), observed[k]);
        }
        double[] duals = assertOptimum(1.5, model.minimise(error)).duals().orElseThrow();
        assertArrayEquals(new double[] {0.25, 0, 0, -0.5, 0.25, 0}, duals, 1e-4);
    }

    @Test
    void aBigMSwitchesOnForASmallAmount() {
        Variable amount = model.variable("amount", 5, 6);
        model.atMost("link", amount.minus(model.integer("count", 0, INFINITY).times(1e10)), 0);
        assertOptimum(5, model.minimise(amount));
    }

    @Test
    void aLargeObjectiveThatARowDefinesIsStillProved() {
        Variable x = model.variable("x", 1, 3_000_000.1);
        Variable cost = model.variable("cost");
        model.equalTo("cost", x.squared().times(-0.37).plus(x.times(0.1)).minus(cost), 0);
        assertOptimum(-0.37 * 9e12, model.minimise(cost));
    }

    @Test
    void aVertexOfALargeRowIsFound() {
        Variable x = model.variable("x", 0, 1e12);
        Variable y = model.variable("y", 0, 1e12);
        model.atMost("budget", x.times(3).plus(y.times(7)), 1e12);
        assertOptimum(1e12 / 3, model.maximise(x.plus(y)));
    }

    @Test
    void aBigMOfABillionStillOrdersTwoJobs() {
        Variable x = model.variable("x", 45_001, 45_050);
        Variable y = model.variable("y", 45_000, 45_050);
        Variable second = model.binary("second");
        model.atMost("before", x.minus(y).minus(second.times(1e9)), -2);
        model.atMost("after", y.minus(x).plus(second.times(1e9)), 1e9 - 4);
        assertOptimum(4, model.minimise(x.plus(y.times(2)).minus(135_000)));
    }

    @Test
    void aSideOfRoundingSizeSetsNoUnits() {
        Variable x = model.variable("x", -1, 0);
        Variable y = model.variable("y", 0, 1);
        Variable z = model.variable("z", 0, 1);
        model.between("once", 0, x.times(-2).minus(y.times(2000)).minus(z.times(0.1)), 2.6e-20);
        model.between("again", 0, x.times(-0.4).minus(y.times(400)).minus(z.times(0.02)), 5.2e-21);
        model.equalTo("sum", y.plus(z).minus(x), 1);
        assertOptimum(-1 / 1.05, model.minimise(z.times(-1)));
    }

    @Test
    void degreesOfLatitudeKeepTheirDigits() {
        Variable latitude = model.variable("latitude", 48.8566, 48.8567);
        Variable longitude = model.variable("longitude", 2.3522, 2.3523);
        Linear north = latitude.minus(48.8566).times(111_200);
        Linear east = longitude.minus(2.3522).times(73_200);
        model.atLeast("clearance", north.squared().plus(east.squared()), 4);
        assertOptimum(2, model.minimise(north.plus(east.times(2))));
    }

    @Test
    void aSlopeThatIsTakenForRoundingIsListed() {
        Variable x = model.variable("x", 0, INFINITY);
        Variable y = model.variable("y", 0, INFINITY);
        model.atLeast("sum", x.plus(y), 1);
        Quadratic valley = x.minus(y).squared().expanded();
        // As doubles these differ in the last digit, so strictly the model is unbounded.
        Result result = solve(model.minimise(valley.plus(x.times(0.3)).minus(y.times(0.1 + 0.2)))
                .build());
        assertTrue(
                result.termination() != Termination.OPTIMAL
                        || !result.assumptions().isEmpty(),
                result.toString());
    }

    /** The two rows differ in their last digits, so strictly there are feasible points very far out. */
    @Test
    void whatAnInnerSolveTookForRoundingIsListed() {
        Variable x = model.variable("x", -1e9, 1e9);
        Variable y = model.variable("y");
        Variable z = model.variable("z");
        model.atLeast("a", Linear.dot(new double[] {-1, -3, 7}, List.of(x, y, z)), 6);
        model.equalTo("b", Linear.dot(new double[] {-1.0000002, -3.0000006, 7.0000013999999995}, List.of(x, y, z)), 6);
        Result result = GlobalSolver.load()
                .solve(model.minimise(y.times(-3).minus(z)).build(), options.with(Options.DISABLE, "huge-bounds"));
        assertTrue(
                result.termination() != Termination.INFEASIBLE
                        || !result.assumptions().isEmpty(),
                result.toString());
    }

    /** Sharing the ellipsoids' squares gives a first bound within 0.1%, which branching then cannot raise. */
    @Test
    void aStrongFirstBoundThatStallsIsGivenUp() throws IOException {
        Result result = solve("stalls/two-ellipsoids.nl");
        assertEquals(Termination.OPTIMAL, result.termination(), result.toString());
        assertEquals(-21.03745, result.objective(), 3e-3);
    }

    /** The cost of s and t is at least 3 sqrt(1 + 2x^2), which less 4x is least at x = 2. */
    @Test
    void aRotatedConeWithoutBoundsHasABound() {
        Variable x = model.variable("x");
        Variable s = model.variable("s", -INFINITY, 0);
        Variable t = model.variable("t", -INFINITY, 0);
        model.atLeast("cone", Quadratic.builder().add(1, s, t).add(-2, x, x).build(), 1);
        assertOptimum(1, model.minimise(x.times(-4).plus(s.times(-1.125)).plus(t.times(-2))));
    }

    @Test
    void aRowThatRepeatsAnotherUpToRoundingIsNotAggregatedIntoAContradiction() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        Variable z = model.integer("z", 1, 6);
        model.equalTo("once", y.times(10).minus(x.times(9.7)), 0.1);
        model.equalTo("again", y.times(100).minus(x.times(97)), 1);
        model.equalTo("tie", z.times(100).plus(x.times(0.01)), 0);
        model.start(z, 3).start(x, -30_000).start(y, -29_099.99);
        assertOptimum(1, model.minimise(z));
    }

    @Test
    void aMultiplierThatIsOnlyRoundingCostsNoBound() {
        Variable a = model.integer("a", -INFINITY, INFINITY);
        Variable b = model.variable("b");
        Variable c = model.variable("c");
        Variable d = model.variable("d");
        model.equalTo("first", a.plus(b).times(-90), 0);
        model.equalTo("second", b.times(7).plus(c), -2800);
        model.equalTo("third", c.times(7).minus(d.times(90)), 58_100);
        assertOptimum(-116_200, model.minimise(d.times(180).minus(c.times(14))));
    }

    @Test
    void aBoundTypedToSevenDigitsCostsATiedIntegerNoStep() {
        Variable third = model.variable("third", 0, 0.3333333);
        Variable count = model.integer("count", -5, 5);
        model.equalTo("tie", third.times(3).minus(count), 0);
        assertOptimum(-1, model.minimise(count.times(-1)));
    }

    @Test
    void theLastDigitOfALargeSideIsNotAggregatedIntoAContradiction() {
        Variable z = model.integer("z", 1, 6);
        Variable b = model.binary("b");
        Variable y = model.variable("y");
        Variable w = model.variable("w");
        model.equalTo("once", w.minus(y), 100_000.1);
        model.equalTo("again", w.minus(y).times(10).plus(b.times(0.01)), 1_000_001);
        model.equalTo("tie", z.times(0.7).minus(y), 0);
        model.start(z, 3).start(y, 2.1).start(w, 100_002.2).start(b, 0);
        assertOptimum(-6, model.minimise(b.times(10).minus(z)));
    }

    @Test
    void aRowThatCombinesOthersWithLargeSidesLetsNoStartPassAsOptimal() {
        Variable z = model.integer("z", 1, 6);
        Variable y = model.variable("y");
        Variable w = model.variable("w");
        Variable v = model.variable("v");
        model.equalTo("first", w.times(3).minus(y.times(0.003)), 300_000.3);
        model.equalTo("second", v.times(10).minus(y.times(9.7)), 0.1);
        model.equalTo("both", w.times(6).minus(y.times(0.00697)).plus(v.times(0.001)), 600_000.60001);
        model.equalTo("tie", z.minus(y).times(0.01), 0);
        model.start(z, 3).start(y, 3).start(w, 100_000.103).start(v, 2.92);
        assertOptimum(-6, model.minimise(z.times(-1)));
    }

    @Test
    void aRowThatIsAllButExplainedByAnotherLetsNoStartPassAsOptimal() {
        Variable z = model.integer("z", -1, 4);
        Variable x = model.variable("x", -INFINITY, 3603.2);
        Variable y = model.variable("y", 0.1, 6.1);
        Variable u = model.variable("u", -INFINITY, 135.4);
        Variable v = model.variable("v", -INFINITY, 4);
        model.equalTo("first", x.times(0.1).minus(y.times(90)), -98.78);
        model.equalTo("second", v.times(90).minus(u.times(2)), 199.2);
        model.equalTo(
                "both", x.times(1e-9).minus(y.times(9e-7)).minus(u.times(2.002)).plus(v.times(90.09)), 199.3991990122);
        model.start(z, 0).start(x, 902.2).start(y, 2.1).start(u, 8.4).start(v, 2.4);
        assertOptimum(-1, model.minimise(z));
    }

    @Test
    void largeTermsThatVaryLittleKeepRoomForTheirRoundedDigits() {
        Variable z = model.integer("z", 1, 6);
        Variable y = model.variable("y");
        Variable u = model.variable("u");
        Variable v = model.variable("v");
        Variable w = model.variable("w");
        var all = z.times(7e-6)
                .minus(y.times(1e-5))
                .minus(u.times(333.33333333333))
                .plus(v.times(1007));
        model.equalTo("all", all.minus(w), -990.0999996684);
        model.equalTo("tie", z.times(0.007).minus(y.times(0.01)), 0);
        model.equalTo("first", u.times(3).minus(y.times(0.003)), 300_000.3);
        model.equalTo("second", v.minus(u.times(0.33333333333333)), 0.0100000003);
        model.equalTo("third", w.minus(v.times(7)), 1000.1);
        assertOptimum(1, model.minimise(z));
    }

    @Test
    void exactRowsWithLargeCoefficientsAreNotWidenedIntoTrouble() {
        Variable a = model.integer("a", 0, 4);
        Variable b = model.integer("b", 0, 2);
        Variable x = model.variable("x", 1.999, 2.001);
        model.equalTo("first", a.plus(b).minus(x).times(1.1e6), 0);
        model.equalTo("second", a.minus(b).times(1e6), -2e6);
        model.equalTo("both", a.times(2).minus(x).times(1.1e6), -2.2e6);
        var linear = a.times(2).plus(b.times(5)).plus(x.times(8));
        assertOptimum(
                -34,
                model.minimise(a.times(b.times(4).plus(x.times(3)))
                        .minus(x.squared().times(2))
                        .minus(linear)));
    }

    @Test
    void aRowWhoseTermsCancelOnceAVariableIsFixedIsStillJudged() {
        Variable b = model.variable("b", 1, 1);
        Variable x = model.variable("x", 0, 1e4);
        model.equalTo("row", b.times(x).minus(x), 1);
        assertEquals(
                Termination.INFEASIBLE,
                GlobalSolver.load().solve(model.minimise(x).build()).termination());
    }
}
