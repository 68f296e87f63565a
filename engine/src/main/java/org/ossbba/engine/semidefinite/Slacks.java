package org.ossbba.engine.semidefinite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.LinearPlanes;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** Brings a problem into the form that the semidefinite relaxation wants: a box, linear equalities and quadratic rows. */
public final class Slacks {
    /** Scaled to a wider range, a variable would keep too few digits. */
    private static final double WIDEST = 1e9;

    private Slacks() {}

    /**
     * Gives each linear inequality a variable for its value, and each variable the range that the linear rows leave it.
     *
     * @return null if some variable has no finite range, or the rows seem to have no point
     */
    public static @Nullable Problem equalityForm(Problem problem, Run run) {
        SimplexSolver program = LinearPlanes.linearPartOf(problem);
        Plane plane = new Plane(problem.size());
        Problem form = equalityForm(problem);
        double[] lower = form.lower().clone();
        double[] upper = form.upper().clone();
        for (int j = 0; j < problem.size() && program.rows() > 0; j++) {
            Linear variable = Linear.builder().add(1, j).build();
            lower[j] = Math.max(lower[j], least(variable, 1, program, plane, lower, upper, run));
            upper[j] = Math.min(upper[j], -least(variable, -1, program, plane, lower, upper, run));
        }
        int j = problem.size();
        for (Constraint row : problem.linearRows()) {
            if (!row.isEquality()) {
                lower[j] = Math.max(lower[j], least(row.body().linear(), 1, program, plane, lower, upper, run));
                upper[j] = Math.min(upper[j], -least(row.body().linear(), -1, program, plane, lower, upper, run));
                j++;
            }
        }
        Problem narrowed = form.withBounds(lower, upper);
        return hasUsableRanges(narrowed) ? narrowed : null;
    }

    /** The same with the ranges that interval arithmetic gives, which need not be usable. */
    public static Problem equalityForm(Problem problem) {
        double[] lower = Arrays.copyOf(
                problem.lower(), problem.size() + problem.linearRows().size());
        double[] upper = Arrays.copyOf(problem.upper(), lower.length);
        List<Constraint> rows = new ArrayList<>(problem.quadraticRows());
        List<String> names = new ArrayList<>();
        for (Constraint row : problem.linearRows()) {
            if (row.isEquality()) {
                rows.add(row);
                continue;
            }
            int j = problem.size() + names.size();
            double[] range = IntervalPropagation.range(row.body(), problem.lower(), problem.upper());
            double rounding = roundingOf(row.body().linear(), problem);
            lower[j] = Double.isFinite(rounding) ? Math.max(row.lower(), range[0] - rounding) : row.lower();
            upper[j] = Double.isFinite(rounding) ? Math.min(row.upper(), range[1] + rounding) : row.upper();
            names.add(row.name());
            Quadratic body = Quadratic.builder().add(1, row.body()).add(-1, j).build();
            rows.add(new Constraint(row.name(), 0, body, 0));
        }
        int size = problem.size() + names.size();
        return problem.withVariables(names, Arrays.copyOf(lower, size), Arrays.copyOf(upper, size))
                .withRows(rows);
    }

    private static double roundingOf(Linear form, Problem problem) {
        double magnitude = 0;
        for (int k = 0; k < form.size(); k++) {
            int j = form.variable(k);
            magnitude += Math.abs(form.coefficient(k)) * Math.max(-problem.lower()[j], problem.upper()[j]);
        }
        return Kernels.EPSILON * (form.size() + 2) * magnitude;
    }

    public static boolean hasUsableRanges(Problem form) {
        for (int j = 0; j < form.size(); j++) {
            if (!(form.lower()[j] <= form.upper()[j] && form.upper()[j] - form.lower()[j] < WIDEST)) {
                return false;
            }
        }
        return true;
    }

    private static double least(
            Linear form, int sign, SimplexSolver program, Plane plane, double[] lower, double[] upper, Run run) {
        for (int j = 0; j < program.variables(); j++) {
            program.setCost(j, 0);
        }
        for (int k = 0; k < form.size(); k++) {
            program.setCost(form.variable(k), sign * form.coefficient(k));
        }
        program.solve(Double.POSITIVE_INFINITY, 10_000, run.clock());
        run.clock().check();
        LinearPlanes.fill(plane, program, true);
        double least = plane.least(lower, upper);
        if (plane.leak() > 0 && least > Double.NEGATIVE_INFINITY) {
            run.assumeFlat();
        }
        return least;
    }
}
