package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;

/** A box in which a heuristic fixes variables one by one. */
final class Fixings {
    final Domain domain;

    private final Problem problem;
    private final Run run;
    private @Nullable IntervalPropagation propagation;

    Fixings(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        domain = new Domain(problem.lower(), problem.upper());
    }

    void clear() {
        domain.reset(problem.lower(), problem.upper());
    }

    /** Fixes a variable as near to a value as earlier fixings allow, unless propagation shows that to be infeasible. */
    void fixIfPossible(int j, double value) {
        int mark = domain.mark();
        fix(j, value);
        propagateOrUndo(j, mark);
    }

    /** Keeps an integer above a fractional value, or below it if propagation shows that to be infeasible. */
    void roundUpIfPossible(int j, double value) {
        int mark = domain.mark();
        domain.setLower(j, Math.max(domain.lower(j), Math.min(domain.upper(j), Math.ceil(value))));
        if (!propagateOrUndo(j, mark)) {
            domain.setUpper(j, Math.max(domain.lower(j), Math.min(domain.upper(j), Math.floor(value))));
            propagateOrUndo(j, mark);
        }
    }

    private boolean propagateOrUndo(int j, int mark) {
        run.clock().check();
        if (propagation == null) {
            propagation = new IntervalPropagation(problem, domain, run.feasibilityTolerance() / 2, false);
        }
        boolean feasible = domain.changesSince(mark) == 0 || propagation.tightenFrom(j, Double.POSITIVE_INFINITY);
        if (!feasible) {
            domain.undo(mark);
        }
        return feasible;
    }

    void fix(int j, double value) {
        double whole = problem.integer()[j] ? Math.rint(value) : value;
        double inside = Math.max(domain.lower(j), Math.min(domain.upper(j), whole));
        domain.setLower(j, inside);
        domain.setUpper(j, inside);
    }

    /** The integer variables, in increasing order of a key. */
    int[] integersBy(double[] key) {
        long[] keyed = new long[problem.size()];
        int count = 0;
        for (int j = 0; j < problem.size(); j++) {
            if (problem.integer()[j]) {
                keyed[count++] = (long) Float.floatToIntBits((float) key[j]) << Integer.SIZE | j;
            }
        }
        Arrays.sort(keyed, 0, count);
        int[] sorted = new int[count];
        for (int k = 0; k < count; k++) {
            sorted[k] = (int) keyed[k];
        }
        return sorted;
    }

    long work() {
        return propagation == null ? 0 : 2 * propagation.work();
    }
}
