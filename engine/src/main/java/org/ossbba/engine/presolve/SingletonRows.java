package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;

/** Turns rows of one variable into bounds, and drops rows with no side. */
final class SingletonRows implements Reduction {
    @Override
    public String name() {
        return "singleton-rows";
    }

    @Override
    public void apply(Draft draft) {
        Problem given = draft.problem();
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            Linear linear = row.body().linear();
            if (row.body().isLinear() && linear.size() == 1 && !given.integer()[linear.variable(0)]) {
                int j = linear.variable(0);
                double a = linear.coefficient(0);
                double least = Math.max(lower[j], (a > 0 ? row.lower() : row.upper()) / a);
                double most = Math.min(upper[j], (a > 0 ? row.upper() : row.lower()) / a);
                // A row that crosses the bounds stays, to be judged in its own units.
                if (least <= most && least < Double.POSITIVE_INFINITY && most > Double.NEGATIVE_INFINITY) {
                    lower[j] = least + 0.0;
                    upper[j] = most + 0.0;
                    continue;
                }
            }
            if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
                rows.add(row);
            }
        }
        draft.replace(given.withRows(rows).withBounds(lower, upper));
    }
}
