package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;

/** Notes bounds and sides that cross, and closes them to a point so that later steps need not care. */
final class CrossedBounds implements Reduction {
    @Override
    public String name() {
        return "crossed-bounds";
    }

    @Override
    public Timing timing() {
        return Timing.ALWAYS;
    }

    @Override
    public void apply(Draft draft) {
        Problem given = draft.problem();
        double tolerance = draft.settings.tolerance();
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (given.integer()[j] && draft.settings.reading().reduce()) {
                lower[j] = Math.ceil(lower[j] - tolerance) + 0.0;
                upper[j] = Math.floor(upper[j] + tolerance) + 0.0;
            }
            if (lower[j] > upper[j]) {
                if (lower[j] - upper[j] > tolerance) {
                    draft.contradict("The bounds of variable " + given.names().get(j) + " leave it no value.");
                }
                lower[j] = (lower[j] + upper[j]) / 2;
                upper[j] = lower[j];
            }
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            if (row.lower() - row.upper() > tolerance) {
                draft.contradict("The sides of row " + row.name() + " leave it no value.");
            }
            double middle = (row.lower() + row.upper()) / 2;
            rows.add(row.lower() > row.upper() ? new Constraint(row.name(), middle, row.body(), middle) : row);
        }
        draft.replace(given.withRows(rows).withBounds(lower, upper));
    }
}
