package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/** Drops the rows that the bounds imply, and merges linear rows that differ only in their sides. */
final class RedundantRows implements Reduction {
    /** Bounds that came from a row were rounded outwards, and meet it only this nearly, in the user's units. */
    private static final double ROUNDING = 1e-13;

    private static final int MOST_PRODUCTS = 50;

    @Override
    public String name() {
        return "redundant-rows";
    }

    @Override
    public Timing timing() {
        return Timing.LAST;
    }

    @Override
    public void apply(Draft draft) {
        Problem problem = draft.problem();
        List<Constraint> rows = new ArrayList<>();
        Map<Quadratic, Integer> places = new HashMap<>();
        for (Constraint row : problem.rows()) {
            if (row.body().size() <= MOST_PRODUCTS && isImplied(problem, row, ROUNDING / draft.largestRowUnit)) {
                continue;
            }
            boolean linear = row.body().isLinear() && row.body().linear().size() > 0;
            Integer earlier = linear ? places.putIfAbsent(row.body().times(1 / unitOf(row)), rows.size()) : null;
            if (earlier == null || !merge(rows, earlier, row)) {
                rows.add(row);
            }
        }
        draft.replace(problem.withRows(rows));
    }

    private static boolean isImplied(Problem problem, Constraint row, double rounding) {
        double[] range = IntervalPropagation.range(row.body(), problem.lower(), problem.upper());
        return range[0] >= row.lower() - rounding && range[1] <= row.upper() + rounding;
    }

    /** A power of two with a sign, so that dividing by it is exact. */
    private static double unitOf(Constraint row) {
        double first = row.body().linear().coefficient(0);
        return Math.scalb(Math.signum(first), Math.getExponent(first));
    }

    /** Sides that cross stay apart, to be judged with the tolerance. */
    private static boolean merge(List<Constraint> rows, int place, Constraint row) {
        Constraint kept = rows.get(place);
        double factor = unitOf(kept) / unitOf(row);
        double lower = Math.max(kept.lower(), factor * (factor > 0 ? row.lower() : row.upper()));
        double upper = Math.min(kept.upper(), factor * (factor > 0 ? row.upper() : row.lower()));
        if (lower <= upper) {
            rows.set(place, new Constraint(kept.name(), lower + 0.0, kept.body(), upper + 0.0));
        }
        return lower <= upper;
    }
}
