package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.AlgebraicResult;
import org.ossbba.expressions.Constraint;
import org.ossbba.expressions.Formula;
import org.ossbba.expressions.Indicator;
import org.ossbba.expressions.SpecialOrderedSet;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Termination;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Variable;

/** Each kind of rewriting, with each provider, on a model whose optimum is known by hand. */
@org.junit.jupiter.params.ParameterizedClass
@ValueSource(strings = {"auto", "ossbba", "spatial"})
class AlgebraicModelsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final AlgebraicModel.Builder model = AlgebraicModel.builder();
    private Options options;

    AlgebraicModelsTest(String provider) {
        options = Options.defaults()
                .with(Options.PROVIDER, provider)
                .with(Options.THREADS, 1)
                .with(Options.NODE_LIMIT, 20_000);
    }

    private Formula variable(double lower, double upper) {
        return Formula.of(model.variable("x", lower, upper));
    }

    private static Formula number(double value) {
        return Formula.of(value);
    }

    private AlgebraicResult solve() {
        return model.build().solve(GlobalSolver.load(), options);
    }

    private AlgebraicResult assertOptimum(double expected) {
        AlgebraicResult result = solve();
        assertEquals(Termination.OPTIMAL, result.termination(), result::toString);
        assertEquals(expected, result.objective(), 2e-6 + 1.1e-4 * Math.abs(expected));
        assertEquals(model.build().variables(), result.asResult().model().variables());
        return result;
    }

    /** The ossbba provider needs bounds on every factor of a product. */
    private void leaveTheChoiceOfProvider() {
        options = options.with(Options.PROVIDER, "auto");
    }

    private Model rewritten() {
        return model.build().rewrite().quadratic();
    }

    private long binaries() {
        return rewritten().variables().stream().filter(Variable::isInteger).count();
    }

    @Test
    void aPolynomialOfHighDegree() {
        Formula x = variable(-2, 3);
        model.minimise(
                x.power(4).minus(x.power(3).times(4.0 / 3)).minus(x.power(2).times(4)));
        assertOptimum(-32.0 / 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.0 / 3, 0.71, 1.852, 2.5, -0.4, -3})
    void aPowerIsHeldOnBothSides(double exponent) {
        Formula x = variable(0, 9);
        Formula y = variable(0, 1000);
        model.equalTo("at", x.plus(y.times(1e-9)), 2);
        model.equalTo("curve", y.minus(x.power(exponent)), 0);
        model.minimise(y);
        assertOptimum(Math.pow(2, exponent));
        model.maximise(y);
        assertOptimum(Math.pow(2, exponent));
    }

    @Test
    void aRowWithOneLinearTermBesideAFormulaIsNoBound() {
        Formula x = variable(1, 2);
        Formula y = variable(-10, 10);
        model.equalTo("cube", y.minus(x.power(3)), 0);
        model.maximise(y);
        assertOptimum(8);
    }

    @Test
    void aStartIsNotJudgedOnTheTangents() {
        Variable x = model.variable("x", 1, 5);
        model.start(x, 5).minimise(number(1).dividedBy(Formula.of(x)).plus(Formula.of(x.times(-0.01))));
        model.atLeast("root", Formula.of(x).sqrt().times(-1).plus(Formula.of(x.times(0.01))), -1.96);
        assertOptimum(0.21);
    }

    @Test
    void aConvexAbsOrMaxNeedsNoBinary() {
        Formula x = variable(-5, 5);
        model.minimise(x.plus(-1).abs().plus(Formula.max(List.of(x.times(2), x.times(-1), number(1)))));
        assertOptimum(1.5);
        assertEquals(0, binaries());
        model.maximise(x.plus(-1).abs());
        assertOptimum(6);
        assertEquals(1, binaries());
    }

    @Test
    void aNormUnderALimitStaysConvexAndKeepsItsDual() {
        Variable x = model.variable("x", -9, 9);
        Variable y = model.variable("y", -9, 9);
        Constraint ball = model.atMost(
                "ball",
                Formula.of(x.squared().plus(x.times(y)).plus(y.squared())).sqrt(),
                3);
        model.maximise(Formula.of(x.plus(y)));
        assertEquals(
                2 / Math.sqrt(3), assertOptimum(2 * Math.sqrt(3)).dual(ball).orElseThrow(), 1e-4);
        assertEquals(2, rewritten().variables().size());
        assertTrue(rewritten().rows().stream().allMatch(row -> row.lower() == -INFINITY));
    }

    @Test
    void aProductOfLongSumsAddsFewVariablesAndFewProducts() {
        List<Variable> all = IntStream.range(0, 50)
                .mapToObj(j -> model.variable("x" + j, 0, 1))
                .toList();
        Formula sum = Formula.of(Linear.sum(all));
        model.atMost("few", sum, 3);
        model.maximise(sum.times(sum.plus(-3)).times(sum.plus(-3)));
        assertOptimum(4);
        assertTrue(rewritten().variables().size() <= 54);
        assertTrue(rewritten().rows().stream()
                .allMatch(row -> row.body().expanded().size() <= 1));
    }

    @Test
    void equalPartsShareOneVariable() {
        Formula x = variable(1, 4);
        model.atMost("one", x.plus(1).sqrt().plus(x), 9);
        model.minimise(x.plus(1).sqrt().times(-2));
        assertEquals(2, rewritten().variables().size());
        assertOptimum(-2 * Math.sqrt(5));
    }

    @Test
    void fixedVariablesAreFoldedUnderAnyFunction() {
        Formula x = variable(-1, 3);
        Formula p = variable(2, 2);
        model.maximise(Formula.function("exp", v -> Math.exp(v[0]), List.of(p)).times(x.power(p)));
        assertOptimum(9 * Math.exp(2));
        model.atMost("growth", Formula.function("exp", v -> Math.exp(v[0]), List.of(x)), 5);
        String message =
                assertThrows(UnsupportedModelException.class, this::solve).getMessage();
        assertTrue(message.startsWith("row growth applies exp to a variable"), message);
    }

    @Test
    void aPointNeverDividesByZero() {
        Formula x = Formula.of(model.integer("x", -2, 2));
        Formula y = variable(0, 1);
        model.minimise(x.abs().plus(y.dividedBy(x).abs()));
        assertOptimum(1);
    }

    @Test
    void zeroOverZeroIsNoPoint() {
        Formula x = variable(0, 1);
        Formula y = variable(0, 1);
        model.atMost("none", x.plus(y), 0);
        model.maximise(x.dividedBy(y));
        assertEquals(Termination.INFEASIBLE, solve().termination());
    }

    @Test
    void aRootBringsItsDomainUnlessItsBranchIsNotTaken() {
        Formula x = variable(-4, 4);
        model.minimise(x.plus(x.plus(-1).sqrt()));
        assertOptimum(1);
        model.minimise(
                x.plus(Formula.ifThenElse(x.atLeast(number(1)), x.plus(-1).sqrt(), number(0))));
        assertOptimum(-4);
    }

    @Test
    void aJumpIsApproachedFromItsOpenSide() {
        Formula x = variable(0, 2);
        model.maximise(x.minus(Formula.ifThenElse(x.atLeast(number(1)), number(5), number(0))));
        assertOptimum(1);
    }

    @Test
    void aPiecewiseLinearTermNeedNotBeConvex() {
        Formula x = variable(-3, 6);
        model.minimise(x.piecewise(new double[] {-1, 2, 5}, new double[] {-2, 1, -3, 4}));
        assertOptimum(-7);
    }

    @Test
    void logicOverUnboundedVariablesInventsNoBigM() {
        leaveTheChoiceOfProvider();
        Variable x = model.variable("x", -INFINITY, INFINITY);
        Variable on = model.binary("on");
        model.add(new Indicator("high", on, true, 3e7, x.toQuadratic(), INFINITY));
        model.add(new Indicator("low", on, false, -INFINITY, x.toQuadratic(), -4e7));
        model.minimise(Formula.of(x).abs());
        assertOptimum(3e7);
    }

    @Test
    void aBinarySwitchesOffAnUnboundedFactorExactly() {
        leaveTheChoiceOfProvider();
        Variable flow = model.variable("flow", 0, INFINITY);
        Variable toll = model.variable("toll", 0, INFINITY);
        model.complementary("choice", Formula.of(toll.plus(flow).minus(8)), flow);
        model.maximise(Formula.of(toll.times(flow)));
        assertOptimum(16);
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 6"})
    void aSpecialOrderedSet(int type, double optimum) {
        List<Variable> all = IntStream.range(0, 4)
                .mapToObj(j -> model.variable("x" + j, 0, 1))
                .toList();
        model.add(new SpecialOrderedSet("set", type, all));
        model.maximise(Formula.of(Linear.dot(new double[] {4, 1, 1, 5}, all)));
        assertOptimum(optimum);
    }

    @Test
    void aSemiContinuousVariableIsZeroOrInItsRange() {
        Variable x = model.semiContinuous("x", 3, 50, false);
        model.minimise(Formula.of(x.minus(1).squared()));
        assertOptimum(1);
        model.minimise(Formula.of(x.minus(2).squared().times(2)));
        assertOptimum(2);
    }

    @Test
    void theRoundingOfDecimalsDecidesNoCondition() {
        Variable on = model.binary("on");
        Variable x = model.binary("x");
        Variable y = model.binary("y");
        model.add(new Indicator(
                "fixed",
                on,
                true,
                -INFINITY,
                model.variable("three", 3, 3).times(0.1).toQuadratic(),
                0.3));
        model.add(new Indicator(
                "both", on, true, 0.8, x.times(0.7).plus(y.times(0.1)).toQuadratic(), INFINITY));
        model.maximise(Formula.of(on));
        assertOptimum(1);
    }
}
