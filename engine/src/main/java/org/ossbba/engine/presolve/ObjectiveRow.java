package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Intervals;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Gradient;

/**
 * An objective hidden in a row: minimise t, where t = f(x) or t &gt;= f(x) and t occurs nowhere else. A
 * free t = f(x) that is not even in the objective goes the same way.
 *
 * @param variable the index of t
 * @param value f, the value that t takes at every optimum
 * @param problem the problem with f in the objective, and t fixed at 0 and in no row
 */
record ObjectiveRow(int variable, Quadratic value, Problem problem) implements Step {
    /** Each move copies the problem, so a model with very many such variables is left as it is. */
    private static final int MOST_MOVES = 200;

    static List<ObjectiveRow> findAll(Problem original) {
        List<ObjectiveRow> found = new ArrayList<>();
        if (original.quadraticRows().isEmpty()) {
            return found;
        }
        int[] soleRow = soleRows(original);
        Problem problem = original;
        Linear costs = original.objective().linear();
        BitSet usedRows = new BitSet();
        for (int k = 0; k < costs.size() && costs.size() <= MOST_MOVES; k++) {
            int row = soleRow[costs.variable(k)];
            if (row >= 0 && !usedRows.get(row)) {
                ObjectiveRow moved = move(problem, costs.variable(k), costs.coefficient(k), row);
                if (moved != null) {
                    found.add(moved);
                    usedRows.set(row);
                    problem = moved.problem;
                }
                soleRow[costs.variable(k)] = -1;
            }
        }
        for (int t = 0; t < soleRow.length && found.size() < MOST_MOVES && costs.size() <= MOST_MOVES; t++) {
            int row = soleRow[t];
            boolean free = Double.isInfinite(original.lower()[t]) && Double.isInfinite(original.upper()[t]);
            boolean defined = free
                    && row >= 0
                    && !usedRows.get(row)
                    && original.rows().get(row).isEquality();
            ObjectiveRow moved = defined ? move(problem, t, 0, row) : null;
            if (moved != null) {
                found.add(moved);
                usedRows.set(row);
                problem = moved.problem;
            }
        }
        return found;
    }

    /** For each continuous variable, the quadratic row that is its one place, and linear there; else negative. */
    private static int[] soleRows(Problem problem) {
        int unseen = -1;
        int excluded = -2;
        int[] soleRow = new int[problem.size()];
        for (int j = 0; j < soleRow.length; j++) {
            soleRow[j] = problem.integer()[j] ? excluded : unseen;
        }
        for (int i = -1; i < problem.rows().size(); i++) {
            Quadratic body = i < 0 ? problem.objective() : problem.rows().get(i).body();
            for (int k = 0; i >= 0 && k < body.linear().size(); k++) {
                int j = body.linear().variable(k);
                soleRow[j] = soleRow[j] == unseen && !body.isLinear() ? i : excluded;
            }
            for (int k = 0; k < body.size(); k++) {
                soleRow[body.first(k)] = excluded;
                soleRow[body.second(k)] = excluded;
            }
        }
        return soleRow;
    }

    private static Quadratic solvedFor(int t, Constraint row, double side) {
        double coefficient = Functions.linearCoefficient(row.body(), t);
        Quadratic rest =
                Quadratic.builder().add(1, row.body()).add(-coefficient, t).build();
        return rest.minus(side).times(-1 / coefficient);
    }

    private static Problem fixedAtZero(int t, Problem problem) {
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        lower[t] = 0;
        upper[t] = 0;
        return problem.withBounds(lower, upper);
    }

    private static @Nullable ObjectiveRow move(Problem problem, int t, double cost, int rowIndex) {
        Constraint row = problem.rows().get(rowIndex);
        double coefficient = Functions.linearCoefficient(row.body(), t);
        double side = cost * coefficient > 0 ? row.lower() : row.upper();
        if (Double.isInfinite(side) || row.lower() > row.upper() || problem.lower()[t] > problem.upper()[t]) {
            return null;
        }
        Quadratic value = solvedFor(t, row, side);
        double[] range = Intervals.range(value, problem.lower(), problem.upper());
        double lower = range[0] >= problem.lower()[t] ? Double.NEGATIVE_INFINITY : problem.lower()[t];
        double upper = range[1] <= problem.upper()[t] ? Double.POSITIVE_INFINITY : problem.upper()[t];
        // Past the bound that the cost pushes t to, an inequality would leave t there and not at f.
        if (!row.isEquality() && Double.isFinite(cost > 0 ? lower : upper)) {
            return null;
        }
        List<Constraint> rows = new ArrayList<>(problem.rows());
        rows.set(rowIndex, Constraint.of(row.name(), lower, value, upper));
        Quadratic objective = Quadratic.builder()
                .add(1, problem.objective())
                .add(-cost, t)
                .add(cost, value)
                .build();
        return new ObjectiveRow(t, value, fixedAtZero(t, problem.withRows(rows).withObjective(objective)));
    }

    boolean bends(double[] ray) {
        return Gradient.curvature(value).valueAt(ray) != 0;
    }

    @Override
    public double[] restore(double[] point) {
        double[] restored = point.clone();
        restored[variable] = value.valueAt(point);
        return restored;
    }

    @Override
    public double[] restoreRay(double[] point, double[] ray) {
        double step = Gradient.at(value, point).valueAt(ray)
                + Gradient.curvature(value).valueAt(ray);
        double[] restored = ray.clone();
        restored[variable] = step;
        return restored;
    }

    @Override
    public double[] reduce(double[] point) {
        return point;
    }
}
