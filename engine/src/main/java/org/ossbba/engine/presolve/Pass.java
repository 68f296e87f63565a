package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.LinearPlanes;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;

/** The reductions that follow from one choice of origin: scaling, and then what makes the problem smaller. */
final class Pass {
    /** A range of more than this many of a variable's units says nothing about where it is. */
    private static final double WIDE = 1e5;

    private static final int MOST_FOR_PROGRAMS = 500;

    final List<Step> steps = new ArrayList<>();
    final double[] origin;
    final Scaling scaling;
    final List<ObjectiveRow> objectiveRows;
    final Tightening tightening;
    final boolean droppedHugeBounds;
    final boolean hasRepeatedRows;
    /** How far each row's sides were moved outwards: in the user's units, or in the row's own if those are smaller. */
    final double[] widenings;

    /** The bounds that are given or implied, in the variables of the given problem. */
    final double[] lower;

    final double[] upper;
    /** The variables that follow from the others. */
    final List<Integer> defined = new ArrayList<>();

    private final @Nullable UnlockedVariables unlocked;
    private final Problem beforeTightening;
    private boolean summed;

    /**
     * @param centring of the given problem
     * @param infeasible whether an earlier pass found a contradiction
     * @param units of the variables
     * @param tolerance a miss up to this is not taken for infeasibility
     */
    Pass(Problem given, Centring centring, double[] units, Reading reading, double tolerance, boolean infeasible) {
        origin = centring.origin();
        scaling = new Scaling(centring.problem(), units, reading.reduce());
        steps.addAll(List.of(centring, scaling));
        Problem problem = scaling.problem();
        BitSet repeated = reading.reduce() ? RoundedRows.repeated(problem) : new BitSet();
        hasRepeatedRows = !repeated.isEmpty();
        widenings = new double[problem.rows().size()];
        for (int i = 0; i < widenings.length; i++) {
            boolean rounded = reading.reduce()
                    && RoundedRows.looksRounded(given, given.rows().get(i), infeasible);
            double own = repeated.get(i) ? forRounding(given.rows().get(i), i, tolerance) : rounded ? tolerance : 0;
            widenings[i] = Math.max(reading.widening(), own);
        }
        problem = widened(problem);
        Problem relaxed = reading.dropHugeBounds() ? HugeBounds.dropped(problem) : problem;
        droppedHugeBounds = !relaxed.equals(problem);
        unlocked = reading.reduce() ? new UnlockedVariables(relaxed) : null;
        objectiveRows = unlocked == null ? List.of() : ObjectiveRow.findAll(unlocked.problem());
        if (unlocked != null) {
            steps.add(unlocked);
            steps.addAll(objectiveRows);
            defined.addAll(unlocked.variables());
        }
        for (ObjectiveRow row : objectiveRows) {
            defined.add(row.variable());
        }
        beforeTightening =
                unlocked == null ? relaxed : steps.get(steps.size() - 1).problem();
        tightening = new Tightening(
                reading.reduce() ? WholeRows.rounded(beforeTightening, tolerance) : beforeTightening,
                tolerance,
                reading.reduce());
        lower = centring.restore(scaling.restore(tightening.problem().lower()));
        upper = centring.restore(scaling.restore(tightening.problem().upper()));
        for (int j : defined) {
            lower[j] = given.lower()[j];
            upper[j] = given.upper()[j];
        }
    }

    /** The digits that were typed are those of the row as written, so its side sets their size, up to the user's units. */
    private double forRounding(Constraint written, int row, double tolerance) {
        double side = Math.min(Math.abs(written.lower()), Math.abs(written.upper()));
        return tolerance * Math.max(1, Math.min(1, side) / Math.min(1, scaling.rowUnits()[row]));
    }

    private Problem widened(Problem given) {
        if (Kernels.largest(widenings, widenings.length) == 0) {
            return given;
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            double own = widenings[rows.size()] / Math.max(1, scaling.rowUnits()[rows.size()]);
            rows.add(new Constraint(row.name(), row.lower() - own, row.body(), row.upper() + own));
        }
        return given.withRows(rows);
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

    BitSet unboundedVariables() {
        BitSet unbounded = new BitSet();
        for (int j : tightening.problem().unboundedVariables()) {
            unbounded.set(j);
        }
        return unbounded;
    }

    /** Narrows the wide ranges to what the linear rows seem to allow. They only guide choices, so no proof is needed. */
    void narrowEach() {
        boolean[] wide = wideVariables();
        SimplexSolver program = wide == null ? null : linearPart();
        for (int k = 0; wide != null && program != null && k < 2 * wide.length; k++) {
            int j = k / 2;
            if (wide[j] && !defined.contains(j)) {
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
            if (program.cost(j) != 0 && !defined.contains(j)) {
                upper[j] = lower[j] + room * scaling.units()[j];
            }
        }
    }

    private @Nullable SimplexSolver linearPart() {
        Problem tight = tightening.problem();
        boolean affordable = tight.size() + tight.rows().size() <= MOST_FOR_PROGRAMS;
        return affordable && !tight.linearRows().isEmpty() ? LinearPlanes.linearPartOf(tight) : null;
    }

    private static boolean solves(SimplexSolver program) {
        return program.solve(Double.POSITIVE_INFINITY, MOST_FOR_PROGRAMS, Clock.unlimited()) == LpStatus.OPTIMAL;
    }

    /** Whether some variable that follows from the others would have to curve along a ray. */
    boolean bends(double[] ray) {
        boolean bends = unlocked != null && unlocked.bends(ray);
        for (ObjectiveRow row : objectiveRows) {
            bends |= row.bends(ray);
        }
        return bends;
    }

    int tightenedBounds() {
        Problem tight = tightening.problem();
        int count = 0;
        for (int j = 0; j < tight.size(); j++) {
            if (tight.lower()[j] < tight.upper()[j]) {
                count += (tight.lower()[j] > beforeTightening.lower()[j] ? 1 : 0)
                        + (tight.upper()[j] < beforeTightening.upper()[j] ? 1 : 0);
            }
        }
        return count;
    }
}
