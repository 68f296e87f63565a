package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;

/** A row of integers with whole coefficients takes only multiples of their greatest common divisor, so its sides round. */
final class WholeRows implements Reduction {
    private static final double LARGEST = 1e12;

    @Override
    public String name() {
        return "whole-rows";
    }

    @Override
    public void apply(Draft draft) {
        Problem given = draft.problem();
        double tolerance = draft.settings.tolerance();
        if (!given.hasIntegers()) {
            return;
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            double step = Functions.divisor(row.body(), given.integer(), 1);
            rows.add(
                    step == 0
                            ? row
                            : new Constraint(
                                    row.name(),
                                    -roundedDown(-row.lower(), step, tolerance) + 0.0,
                                    row.body(),
                                    roundedDown(row.upper(), step, tolerance)));
        }
        // The sides of a row that no multiple meets are left crossed.
        draft.replace(given.withRows(rows));
    }

    private static double roundedDown(double side, double step, double tolerance) {
        return Math.abs(side) < LARGEST ? step * Math.floor((side + tolerance) / step) + 0.0 : side;
    }
}
