package org.ossbba.outcome.relaxation;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.LiftedSpace;
import org.ossbba.outcome.space.LiftedStart;

/**
 * Bounds a box by the semidefinite relaxation, with the products of the variables' bounds, the rows and the box's own
 * sides. A solve costs as much as thousands by secants, so it is for the boxes that those are far from closing.
 */
public final class LiftedRelaxation extends SemidefiniteRelaxation {
    /** The secants' gap must be this many times the one that a box inherits, which is where this bound would start. */
    private static final double WORTHWHILE = 1.5;

    public final LiftedSpace space;

    private final Domain domain;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] twoValued;

    /** Null unless it has bounded the present box. */
    private @Nullable LiftedStart start;

    public LiftedRelaxation(LiftedSpace space, int variables, Domain domain, Run run) {
        super(space.problem, variables, Schedule.Fixed.ALWAYS, run);
        this.space = space;
        this.domain = domain;
        lower = space.problem.lower().clone();
        upper = space.problem.upper().clone();
        twoValued = new boolean[lower.length];
    }

    /** Moves to a box that its secants have left open, and returns whether this bound is worth its cost there. */
    public boolean moveTo(Box box, double bySecants, Node node) {
        double cutoff = node.cutoff();
        LiftedStart from = box.lifted;
        boolean worthwhile = from != null
                && Double.isFinite(cutoff)
                && (from.state() == null || cutoff - bySecants > WORTHWHILE * (cutoff - box.bound()));
        start = worthwhile && plan(node) ? from : null;
        if (start == null) {
            return false;
        }
        for (int k = 0; k < domain.size(); k++) {
            int j = space.variableOf[k];
            boolean kept = (start.axes().get(k) && domain.lower(k) < domain.upper(k)) || space.problem.isBounded(j);
            lower[j] = kept ? domain.lower(k) : Double.NEGATIVE_INFINITY;
            upper[j] = kept ? domain.upper(k) : Double.POSITIVE_INFINITY;
        }
        load(lower, upper, twoValued, start.state());
        return true;
    }

    /** Ends its part in the present box. */
    public void leave() {
        start = null;
    }

    /** Whether it has bounded the present box. */
    public boolean isAtBox() {
        return start != null;
    }

    /** Where the parts start when the present box is split along an axis. */
    public LiftedStart startOfParts(int axis) {
        BitSet axes = (BitSet) Objects.requireNonNull(start).axes().clone();
        axes.set(axis);
        return new LiftedStart(solver().state(), axes);
    }
}
