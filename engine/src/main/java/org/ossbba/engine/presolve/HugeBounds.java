package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/**
 * Leaves out bounds and sides such as 1e20, which stand for "none" and would swamp every rounding estimate. That relaxes
 * the problem, so its bound holds for the model, and points are checked on the model anyway.
 */
final class HugeBounds implements Reduction {
    /** In the units that scaling found. */
    private static final double HUGE = 1e8;

    @Override
    public String name() {
        return "huge-bounds";
    }

    @Override
    public void apply(Draft draft) {
        if (!draft.settings.reading().dropHugeBounds()) {
            return;
        }
        Problem given = draft.problem();
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        boolean any = false;
        for (int j = 0; j < lower.length; j++) {
            lower[j] = -opened(-lower[j], -given.upper()[j]);
            upper[j] = opened(upper[j], given.lower()[j]);
            any |= lower[j] != given.lower()[j] || upper[j] != given.upper()[j];
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            double reach = reach(row.body(), lower, upper);
            double least = -reach * opened(-row.lower() / reach, -row.upper() / reach);
            double most = reach * opened(row.upper() / reach, row.lower() / reach);
            least = Double.isFinite(least) ? row.lower() : least;
            most = Double.isFinite(most) ? row.upper() : most;
            any |= least != row.lower() || most != row.upper();
            if (Double.isFinite(least) || Double.isFinite(most)) {
                rows.add(new Constraint(row.name(), least, row.body(), most));
            }
        }
        if (any) {
            draft.relax(given.withRows(rows).withBounds(lower, upper));
        }
    }

    /** An upper limit near its lower one is meant. */
    private static double opened(double upper, double lower) {
        return upper >= HUGE && lower < upper / 1000 ? Double.POSITIVE_INFINITY : upper;
    }

    /** The size that a row's bounded terms can have, against which its sides are huge or not. */
    private static double reach(Quadratic body, double[] lower, double[] upper) {
        double largest = 1;
        for (int k = 0; k < body.linear().size(); k++) {
            double term = body.linear().coefficient(k) * size(body.linear().variable(k), lower, upper);
            largest = Math.max(largest, Math.abs(term));
        }
        for (int k = 0; k < body.size(); k++) {
            double sizes = size(body.first(k), lower, upper) * size(body.second(k), lower, upper);
            largest = Math.max(largest, Math.abs(body.coefficient(k)) * sizes);
        }
        return Math.min(largest, 1e100);
    }

    private static double size(int variable, double[] lower, double[] upper) {
        double size = Math.max(Math.abs(lower[variable]), Math.abs(upper[variable]));
        return Double.isFinite(size) ? size : 0;
    }
}
