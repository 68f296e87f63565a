package org.ossbba.spatial.cuts;

import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Cone;
import org.ossbba.spatial.relaxation.Cut;

/** Separates the tangent planes of rows that are second-order cones. */
public final class ConeSeparator extends LinearSeparator {

    public ConeSeparator(CutSelector selector) {
        super("cones", Schedule.Fixed.ALWAYS, selector);
    }

    @Override
    protected boolean isSlowToPay() {
        return formulation.omitsCones;
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        for (Cone cone : formulation.cones) {
            if (ConeTangent.write(cone, point, relaxation.buffer)) {
                found += selector.consider(new Cut.Fixed(relaxation.buffer.toRow()), 0);
            }
        }
        return found;
    }
}
