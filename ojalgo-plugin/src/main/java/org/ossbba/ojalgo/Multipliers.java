package org.ossbba.ojalgo;

import java.util.Arrays;
import java.util.List;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;

/** The duals of rows with ojAlgo's signs, which are those of the minimisation with each inequality's at least zero. */
final class Multipliers {
    private Multipliers() {}

    /**
     * Gives the answer one multiplier for each row.
     *
     * @param rates how the minimised objective changes as each row's active side rises
     */
    static void attach(Optimisation.Result answer, ExpressionsBasedModel model, double[] rates) {
        List<Expression> rows = Translation.rows(model);
        ConstraintsMetaData keys = ConstraintsMetaData.newEntityMap(rows.size());
        double[] plain = new double[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            ConstraintType side = side(rows.get(i), rates[i]);
            keys.setEntry(i, rows.get(i), side);
            plain[i] = side == ConstraintType.LOWER ? rates[i] : 0 - rates[i];
        }
        // ojAlgo undoes its own scaling as it matches values to rows, and keeps that list. Asking for a row's scale
        // rounds its limits if it is in integers, which only presolve with integers in force has done already.
        if (model.isAnyVariableInteger() || rows.stream().noneMatch(row -> isInIntegers(row, model))) {
            double[] scaled = new double[rows.size()];
            Arrays.setAll(scaled, i -> plain[i] / rows.get(i).getAdjustmentFactor());
            answer.withDualValues(keys, () -> ArrayR064.wrap(scaled)).getDualValues();
        }
        answer.withDualSolution(() -> ArrayR064.wrap(plain.clone()));
    }

    private static boolean isInIntegers(Expression row, ExpressionsBasedModel model) {
        return row.isFunctionLinear()
                && row.getLinearKeySet().stream()
                        .allMatch(index -> model.getVariable(index).isInteger());
    }

    private static ConstraintType side(Expression row, double rate) {
        if (row.getConstraintType() != ConstraintType.RANGE) {
            return row.getConstraintType();
        }
        return rate > 0 ? ConstraintType.LOWER : ConstraintType.UPPER;
    }
}
