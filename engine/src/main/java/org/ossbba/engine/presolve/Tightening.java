package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;

/** Turns rows of one variable into bounds, finds the bounds that the other rows imply, and notices contradictions. */
final class Tightening {
    /** A derived bound makes vertices degenerate, so it replaces a given one only if it takes this share off. */
    private static final double WORTHWHILE = 0.05;

    private final Problem problem;
    private @Nullable String contradiction;

    /**
     * @param tolerance a miss up to this is not taken for infeasibility
     * @param reduce false only looks for bounds and sides that cross
     */
    Tightening(Problem given, double tolerance, boolean reduce) {
        problem = reduce ? tightened(given, tolerance) : checked(given, given.lower(), given.upper(), tolerance);
    }

    Problem problem() {
        return problem;
    }

    Optional<String> contradiction() {
        return Optional.ofNullable(contradiction);
    }

    private Problem tightened(Problem given, double tolerance) {
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (given.integer()[j]) {
                lower[j] = Math.ceil(lower[j] - tolerance) + 0.0;
                upper[j] = Math.floor(upper[j] + tolerance) + 0.0;
            }
        }
        Problem bounded = withSingletonsAsBounds(checked(given, lower, upper, tolerance));
        lower = bounded.lower().clone();
        upper = bounded.upper().clone();
        if (contradiction == null
                && !new IntervalPropagation(bounded, tolerance, false)
                        .tighten(lower, upper, Double.POSITIVE_INFINITY)) {
            contradiction = "The bounds that the rows imply contradict each other.";
        }
        for (int j = 0; j < lower.length; j++) {
            double width = bounded.upper()[j] - bounded.lower()[j];
            if (!bounded.integer()[j] && bounded.isBounded(j) && upper[j] - lower[j] > (1 - WORTHWHILE) * width) {
                lower[j] = bounded.lower()[j];
                upper[j] = bounded.upper()[j];
            }
        }
        return bounded.withBounds(lower, upper);
    }

    /** Notes bounds and sides that cross, and closes them to a point so that later steps need not care. */
    private Problem checked(Problem given, double[] lowers, double[] uppers, double tolerance) {
        double[] lower = lowers.clone();
        double[] upper = uppers.clone();
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                if (lower[j] - upper[j] > tolerance) {
                    contradiction = "The bounds of variable " + given.names().get(j) + " leave it no value.";
                }
                lower[j] = (lower[j] + upper[j]) / 2;
                upper[j] = lower[j];
            }
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            if (row.lower() - row.upper() > tolerance) {
                contradiction = "The sides of row " + row.name() + " leave it no value.";
            }
            double middle = (row.lower() + row.upper()) / 2;
            rows.add(row.lower() > row.upper() ? new Constraint(row.name(), middle, row.body(), middle) : row);
        }
        return given.withRows(rows).withBounds(lower, upper);
    }

    private static Problem withSingletonsAsBounds(Problem given) {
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
        return given.withRows(rows).withBounds(lower, upper);
    }
}
