package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Gradient;

/**
 * Finds an objective hidden in a row: minimise t, where t = f(x) or t &gt;= f(x) and t occurs nowhere else. A free t = f(x)
 * that is not even in the objective goes the same way.
 */
final class ObjectiveRows implements Reduction {
    /** Each move copies the problem, so a model with very many such variables is left as it is. */
    private static final int MOST_MOVES = 200;

    @Override
    public String name() {
        return "objective-rows";
    }

    @Override
    public void apply(Draft draft) {
        Problem original = draft.problem();
        Linear costs = original.objective().linear();
        if (original.quadraticRows().isEmpty() || costs.size() > MOST_MOVES) {
            return;
        }
        int[] soleRow = soleRows(original);
        BitSet usedRows = new BitSet();
        for (int k = 0; k < costs.size() && draft.settings.mayReduce(); k++) {
            int row = soleRow[costs.variable(k)];
            if (row >= 0 && !usedRows.get(row)) {
                usedRows.set(row, move(draft, costs.variable(k), costs.coefficient(k), row));
                soleRow[costs.variable(k)] = -1;
            }
        }
        for (int t = 0; t < soleRow.length && usedRows.cardinality() < MOST_MOVES; t++) {
            int row = soleRow[t];
            boolean free = Double.isInfinite(original.lower()[t]) && Double.isInfinite(original.upper()[t]);
            if (free
                    && row >= 0
                    && !usedRows.get(row)
                    && original.rows().get(row).isEquality()
                    && draft.settings.mayReduce()) {
                usedRows.set(row, move(draft, t, 0, row));
            }
        }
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

    /** Returns whether the variable could be taken out of its row and the objective. */
    private static boolean move(Draft draft, int t, double cost, int rowIndex) {
        Problem problem = draft.problem();
        Constraint row = problem.rows().get(rowIndex);
        double coefficient = Functions.linearCoefficient(row.body(), t);
        double side = cost * coefficient > 0 ? row.lower() : row.upper();
        if (Double.isInfinite(side) || row.lower() > row.upper() || problem.lower()[t] > problem.upper()[t]) {
            return false;
        }
        Quadratic rest =
                Quadratic.builder().add(1, row.body()).add(-coefficient, t).build();
        Quadratic value = rest.minus(side).times(-1 / coefficient);
        double[] range = IntervalPropagation.range(value, problem.lower(), problem.upper());
        double lower = range[0] >= problem.lower()[t] ? Double.NEGATIVE_INFINITY : problem.lower()[t];
        double upper = range[1] <= problem.upper()[t] ? Double.POSITIVE_INFINITY : problem.upper()[t];
        // Past the bound that the cost pushes t to, an inequality would leave t there and not at f.
        if (!row.isEquality() && Double.isFinite(cost > 0 ? lower : upper)) {
            return false;
        }
        List<Constraint> rows = new ArrayList<>(problem.rows());
        rows.set(rowIndex, Constraint.of(row.name(), lower, value, upper));
        Quadratic objective = Quadratic.builder()
                .add(1, problem.objective())
                .add(-cost, t)
                .add(cost, value)
                .build();
        double[] lowers = problem.lower().clone();
        double[] uppers = problem.upper().clone();
        lowers[t] = 0;
        uppers[t] = 0;
        draft.push(new Definition(
                t, value, problem.withRows(rows).withObjective(objective).withBounds(lowers, uppers)));
        draft.defined.set(t);
        draft.definedByRow.set(t);
        return true;
    }

    /**
     * A variable that takes this value at every optimum.
     *
     * @param problem has the value in the objective, and the variable fixed at 0 and in no row
     */
    private record Definition(int variable, Quadratic value, Problem problem) implements Step {
        @Override
        public boolean bends(double[] ray) {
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
}
