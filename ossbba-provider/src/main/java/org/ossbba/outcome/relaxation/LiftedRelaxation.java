package org.ossbba.outcome.relaxation;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.proof.BoxLog;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.BoxFollower;
import org.ossbba.outcome.space.LiftedSpace;
import org.ossbba.outcome.space.LiftedStart;

/**
 * Bounds a box by the semidefinite relaxation, with the products of the variables' bounds, the rows and the box's own
 * sides. A solve costs as much as thousands by secants, so it is for the boxes that those are far from closing.
 */
public final class LiftedRelaxation extends SemidefiniteRelaxation implements StrongerBound, BoxFollower {
    /** If a proof loses this share of the gap to rounding, the parts get no lifted bound, since theirs would lose more. */
    private static final double MOST_LOST = 0.5;

    /** The secants' gap must be this many times the one that a box inherits, which is where this bound would start. */
    private static final double WORTHWHILE = 1.5;

    public final LiftedSpace space;

    private final Domain domain;
    private final BoxLog log;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] twoValued;

    /** Null unless it has bounded the present box. */
    private @Nullable LiftedStart start;

    public LiftedRelaxation(LiftedSpace space, int variables, Domain domain, BoxLog log, Run run) {
        super(space.problem, variables, Schedule.Fixed.ALWAYS, run);
        this.space = space;
        this.domain = domain;
        this.log = log;
        lower = space.problem.lower().clone();
        upper = space.problem.upper().clone();
        twoValued = new boolean[lower.length];
    }

    @Override
    public boolean moveTo(Box box, double bySecants, Node node) {
        double cutoff = node.cutoff();
        LiftedStart from = box.note(LiftedStart.class);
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

    @Override
    public double prove(Box box, Node node) {
        double least = bound(node);
        if (!(least > node.bound())) {
            return node.bound();
        }
        double proved = log.lifted(box, least, space, solver().dual());
        double gap = Math.max(node.cutoff() - least, node.points().incumbent().value() - node.cutoff());
        if (least - proved > MOST_LOST * gap) {
            leave();
        }
        return proved;
    }

    @Override
    public void leave() {
        start = null;
    }

    @Override
    public boolean isAtBox() {
        return start != null;
    }

    @Override
    public Box.@Nullable Note noteFor(Box part, int axis, Node node) {
        if (start == null) {
            return null;
        }
        BitSet axes = (BitSet) start.axes().clone();
        axes.set(axis);
        return new LiftedStart(solver().state(), axes);
    }
}
