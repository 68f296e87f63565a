package org.ossbba.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.ojalgo.GlobalOptimumTest.assertOptimum;
import static org.ossbba.ojalgo.GlobalOptimumTest.plugged;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** A model is solved, changed and solved again. Nothing that presolve derived the first time may falsify the second. */
class SolvingAgainTest {
    private final ExpressionsBasedModel model = plugged();
    private final Variable x = model.newVariable("x").lower(0).upper(2);
    private final Variable y = model.newVariable("y").lower(0).upper(2);
    private final Expression gain =
            model.newExpression("gain").weight(1).set(x, 1).set(y, 1);

    @Test
    void aRedundantRowBecomesQuadratic() {
        Expression row = model.newExpression("row").set(x, 1).upper(5);
        assertEquals(4, model.maximise().getValue(), 1e-9);
        row.set(x, x, 2).set(y, y, 2);
        assertOptimum(Math.sqrt(5.125) - 0.25, model.maximise());
    }

    @Test
    void aRowThatWasCopiedIntoABoundBecomesQuadratic() {
        Expression row = model.newExpression("row").set(x, 1).upper(1);
        assertEquals(3, model.maximise().getValue(), 1e-9);
        row.set(y, y, -0.125);
        assertOptimum(3.5, model.maximise());
        row.set(y, y, -1);
        assertOptimum(4, model.maximise());
    }

    @Test
    void aLinearObjectiveBecomesQuadratic() {
        assertEquals(4, model.maximise().getValue(), 1e-9);
        gain.set(x, y, 1);
        assertOptimum(8, model.maximise());
    }

    @Test
    void anUnusedVariableComesIntoUse() {
        gain.set(x, y, 1);
        Variable z = model.newVariable("z").lower(0).upper(4);
        assertOptimum(8, model.maximise());
        gain.set(z, z, 1);
        assertOptimum(24, model.maximise());
    }

    @Test
    void aConvexModelWithAnUnusedVariableStaysWithOjAlgo() {
        gain.set(x, x, -1).set(y, y, -1);
        Variable z = model.newVariable("z").lower(0).upper(4);
        model.maximise();
        assertEquals(Optional.empty(), GlobalIntegration.wholeResult(model.maximise()));
        gain.set(z, 2).set(z, z, -1);
        assertEquals(1.5, model.maximise().getValue(), 1e-6);
    }

    @Test
    void anUnusedVariableEntersARow() {
        gain.set(x, y, 1);
        Variable z = model.newVariable("z").lower(0).upper(4);
        Expression row = model.newExpression("row").set(x, 1).set(y, 1).upper(2);
        assertOptimum(3, model.maximise());
        row.set(z, -1);
        assertOptimum(8, model.maximise());
    }

    @Test
    void theSideOfARowMoves() {
        gain.set(x, y, 1);
        Expression row = model.newExpression("row").set(x, 1).set(y, 1);
        for (double side : new double[] {1, 3, 0.5, 4}) {
            row.level(side);
            assertEquals(side + side * side / 4, model.maximise().getValue(), 1e-3);
        }
    }

    @Test
    void theRowThatFixedTheNonConvexPartIsRemoved() {
        gain.set(x, x, 1).set(y, y, -1);
        model.newExpression("pin").set(x, 1).level(1);
        assertEquals(2.25, model.maximise().getValue(), 1e-3);
        model.removeExpression("pin");
        assertOptimum(6.25, model.maximise());
    }

    @Test
    void aRowThatWasRoundedForIntegersBecomesQuadratic() {
        Variable z = model.newVariable("z").integer().lower(0).upper(2).weight(1);
        gain.set(x, x, 1).set(y, 0);
        Expression row = model.newExpression("row")
                .set(x.integer(), 2)
                .set(y.integer(), 2)
                .set(z, 2)
                .upper(3);
        assertOptimum(2, model.maximise());
        row.set(x, x, -0.25);
        assertOptimum(6, model.maximise());
    }

    @Test
    void aRowOnOneIntegerIsLoosenedStepByStep() {
        gain.set(x.integer(), y, 1);
        Expression row = model.newExpression("row").set(x, 1);
        for (int most = 0; most <= 2; most++) {
            row.upper(most);
            assertOptimum(2 + 3 * most, model.maximise());
        }
    }

    @Test
    void aBoundThatTheUserSetsStaysEvenIfPresolveHadTheSame() {
        gain.set(x, y, 1);
        model.newExpression("row").set(x, 1).upper(1);
        assertOptimum(5, model.maximise());
        model.removeExpression("row");
        x.upper(1);
        assertOptimum(5, model.maximise());
    }

    @Test
    void aBoundThatIsSetAfterSimplifyIsTheUsers() {
        gain.set(x, y, 1);
        model.simplify();
        x.upper(1);
        assertTrue(GlobalIntegration.create().isCapable(model));
        assertOptimum(5, model.maximise());
    }

    @Test
    void aHiddenRowStillHoldsWhenOjAlgoTakesOver() {
        gain.set(x, y, 1);
        model.newExpression("row").set(x, 1).upper(1);
        assertOptimum(5, model.maximise());
        gain.set(x, y, 0);
        assertEquals(3, model.maximise().getValue(), 1e-6);
    }
}
