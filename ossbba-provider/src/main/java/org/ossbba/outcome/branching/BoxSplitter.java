package org.ossbba.outcome.branching;

import java.util.List;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.technique.Node;
import org.ossbba.outcome.relaxation.Estimate;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;

/** Makes the parts of a box that a branch leaves open. */
public final class BoxSplitter {
    private final OutcomeSpace space;
    private final Estimate estimate;
    private final Domain domain;

    public BoxSplitter(OutcomeSpace space, Estimate estimate, Domain domain) {
        this.space = space;
        this.estimate = estimate;
        this.domain = domain;
    }

    /**
     * Adds the two sides of a cut to a list, the one that holds the point last. Where the plane is above the cutoff in the
     * middle of the axis, that slab of its excluded ball goes to neither.
     *
     * @return whether it left out such a slab
     */
    public boolean split(Branch branch, Node node, int failures, List<Box> parts) {
        int axis = branch.axis();
        Plane plane = Double.isFinite(estimate.least) ? estimate.plane : null;
        double from = domain.lower(axis);
        double to = domain.upper(axis);
        double endOfFirst = branch.cut();
        double startOfSecond = space.integer[axis] ? Math.floor(branch.cut()) + 1 : branch.cut();
        boolean excluded = false;
        if (plane != null && Double.isFinite(node.cutoff())) {
            double slack = node.cutoff() - plane.least(domain.lowers(), domain.uppers());
            double fromLower = plane.reach(axis, 1, from, to, slack);
            double fromUpper = plane.reach(axis, -1, from, to, slack);
            excluded = fromLower >= 0 && fromUpper >= 0 && from + fromLower < to - fromUpper;
            endOfFirst = excluded ? from + fromLower : endOfFirst;
            startOfSecond = excluded ? to - fromUpper : startOfSecond;
        }
        for (int turn = 0; turn < 2; turn++) {
            int mark = domain.mark();
            if ((turn == 0) == (estimate.point[axis] > branch.cut())) {
                domain.setUpper(axis, endOfFirst);
            } else {
                domain.setLower(axis, startOfSecond);
            }
            if (space.roundInwards(axis, domain)) {
                double byPlane = plane == null ? node.bound() : plane.least(domain.lowers(), domain.uppers());
                parts.add(new Box(domain.lowers(), domain.uppers(), Math.max(node.bound(), byPlane), failures));
            }
            domain.undo(mark);
        }
        return excluded;
    }
}
