package org.ossbba.ojalgo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ossbba.ojalgo.GlobalOptimumTest.alone;
import static org.ossbba.ojalgo.GlobalOptimumTest.plugged;
import static org.ossbba.ojalgo.GlobalOptimumTest.saddle;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

class MultipliersTest {
    @Test
    void aRowOfANonConvexModelHasItsMultiplier() {
        ExpressionsBasedModel model = plugged();
        Variable x = model.newVariable("x").lower(0).upper(100);
        Variable y = model.newVariable("y").lower(0).upper(100);
        model.newExpression("fence").level(8).set(x, 1).set(y, 2);
        model.newExpression("cost").weight(1).set(x, y, -1);
        assertArrayEquals(
                new double[] {2},
                model.minimise().getDualSolution().orElseThrow().get().toRawCopy1D(),
                1e-6);
    }

    @Test
    void withoutRowsThereAreOnlyTheDualsOfBounds() {
        Optimisation.Result result = saddle(plugged()).minimise();
        assertEquals(Optional.empty(), result.getDualSolution());
        assertArrayEquals(new double[] {-3, 2}, reducedGradient(result), 1e-6);
    }

    @Test
    void aRowThatPresolveCopiesIntoABoundKeepsItsMultiplier() {
        ExpressionsBasedModel model = saddle(plugged());
        model.newExpression("cap").set(0, 200).lower(-400).upper(200);
        Optimisation.Result result = model.minimise();
        assertEquals(
                Optimisation.ConstraintType.UPPER,
                result.getDualValues().get(0).getKey().getValue());
        assertEquals(0.015, result.getDualValues().get(0).doubleValue(), 1e-8);
        assertArrayEquals(new double[] {0, 1}, reducedGradient(result), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"MIN,EQUALITY", "MIN,LOWER", "MIN,UPPER", "MAX,EQUALITY", "MAX,LOWER", "MAX,UPPER"})
    void signsAreThoseOfOjAlgosLinearSolver(Optimisation.Sense sense, Optimisation.ConstraintType type) {
        Optimisation.Result theirs = sense.solve(linear(alone(), sense, type));
        Optimisation.Result ours = sense.solve(linear(plugged(), sense, type), GlobalIntegration.create());
        assertEquals(type, ours.getDualValues().get(0).getKey().getValue());
        assertEquals(
                theirs.getDualValues().get(0).doubleValue(),
                ours.getDualValues().get(0).doubleValue(),
                1e-6);
        assertArrayEquals(reducedGradient(theirs), reducedGradient(ours), 1e-6);
    }

    private static ExpressionsBasedModel linear(
            ExpressionsBasedModel model, Optimisation.Sense sense, Optimisation.ConstraintType type) {
        double sign = sense == Optimisation.Sense.MIN ? 1 : -1;
        model.addVariable().lower(-50).upper(50).weight(2 * sign);
        model.addVariable().lower(1).upper(50).weight(7 * sign);
        model.addVariable().lower(-50).upper(2).weight(-3 * sign);
        double turn = type == Optimisation.ConstraintType.UPPER ? -1 : 1;
        Expression row = model.addExpression().set(0, turn).set(1, turn).set(2, turn);
        if (type.isLower()) {
            row.lower(4 * turn);
        }
        if (type.isUpper()) {
            row.upper(4 * turn);
        }
        return model;
    }

    private static double[] reducedGradient(Optimisation.Result result) {
        return result.getReducedGradient().orElseThrow().get().toRawCopy1D();
    }
}
