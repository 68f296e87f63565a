package org.ossbba.ojalgo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.ProgrammingError;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Result;

/** ojAlgo without the plugin, and with it and the real providers. */
class GlobalOptimumTest {
    private static final double GAP = 1e-3;

    static ExpressionsBasedModel alone() {
        return Optimisation.newEnvironment().newModel();
    }

    static ExpressionsBasedModel plugged() {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        GlobalIntegration.create().register(environment);
        return environment.newModel();
    }

    /** xy over [-1, 2] by [-3, 1]: least -6 at (2, -3), a local minimum -1 at (-1, 1), and greatest 3 at (-1, -3). */
    static ExpressionsBasedModel saddle(ExpressionsBasedModel model) {
        Variable x = model.newVariable("x").lower(-1).upper(2);
        Variable y = model.newVariable("y").lower(-3).upper(1);
        model.newExpression("cost").weight(1).set(x, y, 1);
        return model;
    }

    /** x + 2y over a disc of radius the root of 5: greatest 5 at (1, 2). */
    private static ExpressionsBasedModel disc(ExpressionsBasedModel model) {
        Variable x = model.newVariable("x").weight(1);
        Variable y = model.newVariable("y").weight(2);
        model.newExpression("disc").set(x, x, 1).set(y, y, 1).upper(5);
        return model;
    }

    static void assertOptimum(double expected, Optimisation.Result result) {
        assertEquals(State.OPTIMAL, result.getState());
        assertEquals(expected, result.getValue(), GAP);
        assertEquals(
                expected, GlobalIntegration.wholeResult(result).orElseThrow().bound(), GAP);
    }

    @Test
    void aNonConvexObjectiveIsWrongWithoutThePluginAndRightWithIt() {
        Optimisation.Result wrong = saddle(alone()).minimise();
        assertTrue(wrong.getState().isOptimal() && wrong.getValue() > -5, wrong.toString());

        ExpressionsBasedModel model = saddle(plugged());
        assertOptimum(-6, model.minimise());
        assertEquals(2, model.getVariable(0).getValue().doubleValue(), GAP);
        assertEquals(-3, model.getVariable(1).getValue().doubleValue(), GAP);
    }

    @Test
    void aQuadraticRowFailsWithoutThePluginAndSolvesWithIt() {
        assertThrows(ProgrammingError.class, () -> disc(alone()).maximise());
        assertOptimum(5, disc(plugged()).maximise());
    }

    @Test
    void oneCallServesEveryModelAndBothSenses() {
        GlobalIntegration plugin = GlobalIntegration.create().register();
        try {
            ExpressionsBasedModel model = saddle(new ExpressionsBasedModel());
            assertOptimum(-6, model.minimise());
            model.newVariable("added").lower(0).upper(1).weight(1);
            assertOptimum(4, model.maximise());
        } finally {
            ExpressionsBasedModel.removeIntegration(plugin);
            ExpressionsBasedModel.resetPresolvers();
        }
    }

    @Test
    void bothSensesInAnEnvironment() {
        ExpressionsBasedModel model = saddle(plugged());
        assertOptimum(3, model.maximise());
        model.newVariable("added").lower(0).upper(1).weight(1);
        assertOptimum(-6, model.minimise());
    }

    @Test
    void variablesThatPresolveFixesKeepTheirPlaces() {
        ExpressionsBasedModel model = plugged();
        model.newVariable("unused");
        Variable pinned = model.newVariable("pinned").weight(1);
        model.newExpression("pin").set(pinned, 2).level(1);
        saddle(model).getExpression("cost").set(pinned, model.getVariable(2), 2);
        Optimisation.Result result = model.minimise();
        assertOptimum(-3.5, result);
        assertArrayEquals(new double[] {0, 0.5, 2, -3}, result.toRawCopy1D(), GAP);
    }

    @Test
    void linearAndConvexModelsStayWithOjAlgo() {
        ExpressionsBasedModel model = saddle(plugged());
        model.getExpression("cost").set(0, 0, 1).set(1, 1, 1).set(0, -3);
        Optimisation.Result convex = model.minimise();
        assertEquals(-3, convex.getValue(), GAP);
        assertEquals(Optional.empty(), GlobalIntegration.wholeResult(convex));
        assertOptimum(-3, model.minimise(GlobalIntegration.create()));

        model.getExpression("cost").set(0, 0, 0).set(1, 1, 0).set(0, 1, 0);
        Optimisation.Result linear = model.minimise();
        assertEquals(-6, linear.getValue(), GAP);
        assertEquals(Optional.empty(), GlobalIntegration.wholeResult(linear));
    }

    @Test
    void infeasibleAndUnbounded() {
        ExpressionsBasedModel infeasible = disc(plugged());
        infeasible.newExpression("far").set(0, 1).set(1, 1).lower(4);
        assertEquals(State.INFEASIBLE, infeasible.minimise().getState());

        ExpressionsBasedModel unbounded = plugged();
        Variable x = unbounded.newVariable("x").lower(0);
        unbounded.newExpression("gain").weight(1).set(x, x, 1);
        assertEquals(State.UNBOUNDED, unbounded.maximise().getState());
    }

    @Test
    void outOfTimeIsNotOptimal() {
        ExpressionsBasedModel model = saddle(plugged());
        model.options.time_abort = 0;
        Optimisation.Result result = model.minimise();
        assertFalse(result.getState().isOptimal());
        assertEquals(
                Optional.of(Limit.TIME), GlobalIntegration.wholeResult(result).flatMap(Result::limit));
    }

    /** A quadratic knapsack whose fixed cost puts every choice within the default gap. Enumeration gives -134. */
    @Test
    void aTighterGapToleranceHolds() {
        ExpressionsBasedModel model = plugged();
        Random random = new Random(3);
        Expression cost = model.newExpression("cost").weight(1);
        Expression load = model.newExpression("load").upper(60);
        for (int i = 0; i < 14; i++) {
            load.set(model.addVariable().binary(), 5 + random.nextInt(10));
        }
        for (int i = 0; i < 14; i++) {
            for (int j = 0; j < i; j++) {
                cost.set(i, j, random.nextInt(41) - 20);
            }
        }
        model.newVariable("plant").lower(1).upper(2).weight(1e7);
        model.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.of(12)));
        assertOptimum(1e7 - 134, model.minimise());
    }

    @Test
    void twelveDigitsDoNotKeepAnOptimumOfZeroFromBeingProved() {
        ExpressionsBasedModel model = plugged();
        Variable x = model.newVariable("x").lower(0).upper(20);
        Variable y = model.newVariable("y").lower(0).upper(10);
        model.newExpression("cost").weight(1).set(x, y, 1).set(x, x, 1);
        model.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.of(12)));
        assertOptimum(0, model.minimise());
    }

    @Test
    void aBinaryMayBeFixedAtAFractionOnlyInARelaxedModel() {
        ExpressionsBasedModel model = saddle(plugged());
        model.newVariable("b").binary().weight(1).level(0.5);
        assertOptimum(-5.5, model.snapshot().minimise());
        assertEquals(State.INFEASIBLE, model.copy().minimise().getState());
        model.relax(true);
        assertOptimum(-5.5, model.minimise());
    }

    @Test
    void aRowDoesNotRoundABinaryThatIsRelaxed() {
        ExpressionsBasedModel model = saddle(plugged());
        model.newExpression("half")
                .set(model.newVariable("b").binary().weight(-1), 2)
                .upper(1);
        model.relax(true);
        assertOptimum(-6.5, model.minimise());
        assertOptimum(-6.5, model.minimise());
    }

    /** Unregistered, so that only the translation stands between presolve's bounds and the solver. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 10, 1e9})
    void theLargestDoubleIsNoLimitEvenAfterPresolveHasDividedIt(double coefficient) {
        for (int sign : new int[] {1, -1}) {
            for (boolean twoVariables : new boolean[] {true, false}) {
                ExpressionsBasedModel model = alone();
                Variable x = model.newVariable("x").lower(-Double.MAX_VALUE).upper(Double.MAX_VALUE);
                Variable y = model.newVariable("y").lower(0).upper(1);
                Expression row = model.newExpression("row")
                        .set(x, sign * coefficient)
                        .lower(0)
                        .upper(Double.MAX_VALUE);
                if (twoVariables) {
                    row.set(model.newVariable("z").lower(0).upper(Double.MAX_VALUE), -1)
                            .upper(3);
                }
                model.newExpression("cost").weight(1).set(y, y, -1).set(x, y, -sign);
                assertEquals(
                        State.UNBOUNDED,
                        model.minimise(GlobalIntegration.create()).getState());
            }
        }
    }
}
