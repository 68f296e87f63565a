package org.ossbba.outcome.space;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.semidefinite.Slacks;
import org.ossbba.spi.Linear;

/** An outcome space as the semidefinite relaxation wants it, with a variable for each slack and each outcome. Threads share one. */
public final class LiftedSpace {
    /** Its six matrices then take 200 MB for each thread, and a solve takes minutes. */
    private static final int MOST_COORDINATES = 2000;

    /** The variables, the slacks of the linear inequalities, and the outcomes, which are free. */
    public final Problem problem;

    /** For each axis, its variable there, and its form in the variables. */
    public final int[] variableOf;

    public final SparseRow[] forms;

    public LiftedSpace(OutcomeSpace space) {
        Problem withSlacks = Slacks.equalityForm(space.program.problem());
        int n = space.program.problem().size();
        variableOf = new int[space.dimension()];
        forms = new SparseRow[variableOf.length];
        List<Linear> outcomes = new ArrayList<>();
        for (int k = 0; k < variableOf.length; k++) {
            Linear form = space.formOf(k);
            forms[k] = new SparseRow(form);
            variableOf[k] = space.axes[k] < n ? space.axes[k] : withSlacks.size() + outcomes.size();
            if (space.axes[k] >= n) {
                outcomes.add(form);
            }
        }
        double[] upper = withSlacks.upper().clone();
        for (int j = n; j < upper.length; j++) {
            // A row that the bounds cannot meet leaves its slack no range, and widening one only relaxes.
            upper[j] = Math.max(upper[j], withSlacks.lower()[j]);
        }
        problem = withSlacks.withBounds(withSlacks.lower(), upper).withVariablesFor(outcomes, "an outcome in ");
    }

    public static boolean canHold(OutcomeSpace space) {
        Problem problem = space.program.problem();
        return space.convexSet
                && problem.size() + problem.linearRows().size() + space.dimension() <= MOST_COORDINATES
                && Slacks.hasUsableRanges(problem);
    }
}
