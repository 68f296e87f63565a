package org.ossbba.engine.convex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;

/**
 * A problem that becomes convex once the squares in its functions are replaced by secants. Threads share one.
 *
 * <p>Its <em>coordinates</em> are the variables and then the outcomes, which are linear forms in them. A box bounds the
 * coordinates. Multipliers belong to the outcomes, then the linear rows, then the curved rows.
 */
public final class ConvexProgram {
    final Problem problem;
    final int variables;
    final int coordinates;
    /** The outcomes and then the linear rows. */
    final SparseRow[] forms;

    final double[] formLower;
    final double[] formUpper;
    final SplitFunction objective;
    /** Each is at most zero. */
    final SplitFunction[] curvedRows;

    private final List<SplitFunction> curvedRowList;
    private @Nullable KktMatrix kktMatrix;

    /** Takes the variables and linear rows from a problem, whose objective and other rows come in split form. */
    public ConvexProgram(
            Problem problem, List<Linear> outcomes, SplitFunction objective, List<SplitFunction> curvedRows) {
        this(problem, formsOf(problem, outcomes), objective, curvedRows.toArray(new SplitFunction[0]));
    }

    private ConvexProgram(Problem problem, SparseRow[] forms, SplitFunction objective, SplitFunction[] curvedRows) {
        this.problem = problem;
        this.forms = forms;
        this.objective = objective;
        this.curvedRows = curvedRows;
        curvedRowList = List.of(curvedRows);
        variables = problem.size();
        int outcomes = forms.length - problem.linearRows().size();
        coordinates = variables + outcomes;
        formLower = new double[forms.length];
        formUpper = new double[forms.length];
        for (int i = outcomes; i < forms.length; i++) {
            formLower[i] = problem.linearRows().get(i - outcomes).lower();
            formUpper[i] = problem.linearRows().get(i - outcomes).upper();
        }
    }

    private static SparseRow[] formsOf(Problem problem, List<Linear> outcomes) {
        List<SparseRow> forms = new ArrayList<>();
        for (Linear outcome : outcomes) {
            forms.add(new SparseRow(outcome));
        }
        for (Constraint row : problem.linearRows()) {
            forms.add(new SparseRow(row.body().linear()));
        }
        return forms.toArray(new SparseRow[0]);
    }

    /** The same coordinates with no objective and no row that subtracts squares, for their ranges. */
    public ConvexProgram convexRowsAlone() {
        List<SplitFunction> convex = new ArrayList<>();
        for (SplitFunction row : curvedRows) {
            if (row.squared.length == 0) {
                convex.add(row);
            }
        }
        return new ConvexProgram(problem, forms, SplitFunction.zero(), convex.toArray(new SplitFunction[0]));
    }

    public Problem problem() {
        return problem;
    }

    public int coordinates() {
        return coordinates;
    }

    public SplitFunction objective() {
        return objective;
    }

    public List<SplitFunction> curvedRows() {
        return curvedRowList;
    }

    /** The linear form of a coordinate beyond the variables. */
    public SparseRow outcome(int coordinate) {
        return forms[coordinate - variables];
    }

    /** The number of multipliers. */
    int rows() {
        return forms.length + curvedRows.length;
    }

    /** The lower side of a variable or a form, counted on from the variables, within a box. */
    double lower(int index, double[] boxLower) {
        return index < coordinates ? boxLower[index] : formLower[index - variables];
    }

    double upper(int index, double[] boxUpper) {
        return index < coordinates ? boxUpper[index] : formUpper[index - variables];
    }

    synchronized KktMatrix kktMatrix(Clock clock) {
        if (kktMatrix == null) {
            kktMatrix = new KktMatrix(this, clock);
        }
        return kktMatrix;
    }
}
