package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;

/**
 * Large neighbourhood search: fixes some variables and searches the rest. It fixes fewer after a search that finished, and
 * more after one that did not.
 */
public abstract class Neighbourhood extends RationedHeuristic {
    private static final long LEAST_WORK = 50_000_000;
    private static final long WORK_PER_VARIABLE = 70_000;

    final Problem problem;
    final Domain domain;
    private final NestedSearch nested;
    final Run run;
    private @Nullable IntervalPropagation propagation;
    private double freeShare = 0.25;
    private long work;

    Neighbourhood(String name, double share, LocalSearch search, NestedSearch nested) {
        super(name, share, 2e8, search);
        this.nested = nested;
        run = search.run;
        problem = search.problem;
        domain = new Domain(problem.lower(), problem.upper());
    }

    /** Narrows the domain, leaving about that share of the candidates free. Returns false if it has nothing to try. */
    abstract boolean narrow(double free, Incumbent incumbent);

    @Override
    final boolean attempt(Points points) {
        domain.reset(problem.lower(), problem.upper());
        if (run.seeksPointsOnly()
                || search.isTabuSearch()
                || !narrow(freeShare, points.incumbent())
                || domain.changesSince(0) == 0) {
            return false;
        }
        long mostWork = Math.min(6 * LEAST_WORK, LEAST_WORK + WORK_PER_VARIABLE * problem.size());
        NestedSearch.Outcome outcome =
                nested.search(problem.withBounds(domain.lowers(), domain.uppers()), mostWork, points);
        work += outcome.work();
        freeShare = outcome.finished() ? Math.min(0.9, 1.4 * freeShare) : Math.max(0.005, freeShare / 1.6);
        return true;
    }

    /** Fixes a variable as near to a value as earlier fixings allow, unless propagation shows that to be infeasible. */
    final void fixIfPossible(int j, double value) {
        if (propagation == null) {
            propagation = new IntervalPropagation(problem, domain, run.feasibilityTolerance() / 2, false);
        }
        int mark = domain.mark();
        fix(j, value);
        if (domain.changesSince(mark) > 0 && !propagation.tightenFrom(j, Double.POSITIVE_INFINITY)) {
            domain.undo(mark);
        }
        run.clock().check();
    }

    final void fix(int j, double value) {
        double whole = problem.integer()[j] ? Math.rint(value) : value;
        double inside = Math.max(domain.lower(j), Math.min(domain.upper(j), whole));
        domain.setLower(j, inside);
        domain.setUpper(j, inside);
    }

    /** The integer variables, in increasing order of a key. */
    final int[] integersBy(double[] key) {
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

    @Override
    public final long work() {
        return work + (propagation == null ? 0 : 2 * propagation.work());
    }
}
