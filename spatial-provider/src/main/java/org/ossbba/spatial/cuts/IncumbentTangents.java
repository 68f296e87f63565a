package org.ossbba.spatial.cuts;

import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Cone;
import org.ossbba.spatial.relaxation.Cut;

/**
 * Outer approximation: the tangents of all convex squares and cones at the incumbent. If that is the optimum of a convex
 * model, they prove it at once, where tangents at the relaxation's points would take many rounds.
 */
public final class IncumbentTangents extends LinearSeparator {
    private double lastCutoff = Double.POSITIVE_INFINITY;

    public IncumbentTangents(CutSelector selector) {
        super("incumbent-tangents", Schedule.Fixed.AT_ROOT, selector);
    }

    @Override
    protected int findCuts(Node node) {
        Incumbent incumbent = node.points().incumbent();
        if (!(incumbent.value() < lastCutoff) || formulation.problem.hasIntegers()) {
            return 0;
        }
        lastCutoff = incumbent.cutoff();
        double[] at = formulation.extended(incumbent.point());
        int found = 0;
        for (int c = columns.variables; c < columns.size(); c++) {
            int j = columns.first[c];
            if (columns.isSquare(c) && !formulation.heldDown[c]) {
                found += selector.keep(new Tangent(j, at[j], at[j]));
            }
        }
        for (Cone cone : formulation.cones) {
            if (ConeTangent.write(cone, at, relaxation.buffer)) {
                found += selector.keep(new Cut.Fixed(relaxation.buffer.toRow()));
            }
        }
        return found;
    }
}
