package org.ossbba.engine.presolve;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.bound.LinearPlanes;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Problem;

/** Where each variable seems to lie after a pass, in the variables from before it. It only guides choices, so it needs no proof. */
final class Ranges {
    /** A range of more than this many of a variable's units says nothing about where it is. */
    private static final double WIDE = 1e5;

    private static final int MOST_FOR_PROGRAMS = 500;

    final double[] lower;
    final double[] upper;
    private final double[] origin;
    private final Scaling scaling;
    private final Draft draft;
    private boolean summed;

    Ranges(Problem given, Centring centring, Scaling scaling, Draft draft) {
        this.scaling = scaling;
        this.draft = draft;
        origin = centring.origin();
        lower = centring.restore(scaling.restore(draft.problem().lower()));
        upper = centring.restore(scaling.restore(draft.problem().upper()));
        for (int j = draft.defined.nextSetBit(0); j >= 0; j = draft.defined.nextSetBit(j + 1)) {
            lower[j] = given.lower()[j];
            upper[j] = given.upper()[j];
        }
    }

    /** The variables with no useful bounds, or null if there are fewer than two. */
    boolean @Nullable [] wideVariables() {
        boolean[] wide = new boolean[lower.length];
        int count = 0;
        for (int j = 0; j < wide.length; j++) {
            // A far origin inflates the unit, so against a large one a hundredth of that is enough.
            wide[j] = upper[j] - lower[j] > WIDE * Math.min(scaling.units()[j], Math.max(1, scaling.units()[j] / 100));
            count += wide[j] ? 1 : 0;
        }
        return count < 2 ? null : wide;
    }

    /** Narrows the wide ranges to what the linear rows seem to allow. */
    void narrowEach() {
        boolean[] wide = wideVariables();
        SimplexSolver program = wide == null ? null : linearPart();
        for (int k = 0; wide != null && program != null && k < 2 * wide.length; k++) {
            int j = k / 2;
            if (wide[j] && !draft.defined.get(j)) {
                program.setCost(j, k % 2 == 0 ? 1 : -1);
                if (solves(program)) {
                    (k % 2 == 0 ? lower : upper)[j] = origin[j] + scaling.units()[j] * program.value(j);
                }
                program.setCost(j, 0);
            }
        }
    }

    /** The same by one program, once, for the variables that lack only an upper bound. It settles most models. */
    void narrowBySum() {
        boolean[] wide = summed ? null : wideVariables();
        SimplexSolver program = wide == null ? null : linearPart();
        summed = true;
        if (wide == null || program == null) {
            return;
        }
        for (int j = 0; j < wide.length; j++) {
            program.setCost(j, wide[j] && Double.isFinite(program.lower(j)) ? -1 : 0);
        }
        double room = solves(program) ? 0 : Double.POSITIVE_INFINITY;
        for (int j = 0; j < wide.length; j++) {
            room += program.cost(j) == 0 ? 0 : program.value(j) - program.lower(j);
        }
        for (int j = 0; j < wide.length && room < WIDE; j++) {
            if (program.cost(j) != 0 && !draft.defined.get(j)) {
                upper[j] = lower[j] + room * scaling.units()[j];
            }
        }
    }

    private @Nullable SimplexSolver linearPart() {
        Problem tight = draft.problem();
        boolean affordable = tight.size() + tight.rows().size() <= MOST_FOR_PROGRAMS;
        return affordable && !tight.linearRows().isEmpty() ? LinearPlanes.linearPartOf(tight) : null;
    }

    private boolean solves(SimplexSolver program) {
        return program.solve(Double.POSITIVE_INFINITY, MOST_FOR_PROGRAMS, draft.settings.clock()) == LpStatus.OPTIMAL;
    }
}
