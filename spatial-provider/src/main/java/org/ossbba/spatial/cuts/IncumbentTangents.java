package org.ossbba.spatial.cuts;

import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Separator;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/**
 * Outer approximation: the tangents of all convex squares and cones at the incumbent. If that is the optimum of a convex
 * model, they prove it at once, where tangents at the relaxation's points would take many rounds.
 */
public final class IncumbentTangents extends Separator {
    private final Formulation formulation;
    private final LinearRelaxation relaxation;
    private final CutSelector selector;
    private double lastCutoff = Double.POSITIVE_INFINITY;

    public IncumbentTangents(Formulation formulation, LinearRelaxation relaxation, CutSelector selector, Run run) {
        super("incumbent-tangents", Schedule.Fixed.AT_ROOT, run);
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.selector = selector;
    }

    @Override
    protected int findCuts(Node node) {
        Incumbent incumbent = node.points().incumbent();
        if (!(incumbent.value() < lastCutoff) || formulation.problem.hasIntegers()) {
            return 0;
        }
        lastCutoff = incumbent.cutoff();
        double[] point = formulation.extended(incumbent.point());
        Columns columns = formulation.columns;
        int found = 0;
        for (int c = columns.variables; c < columns.size(); c++) {
            int j = columns.first[c];
            if (columns.isSquare(c) && !formulation.heldDown[c]) {
                found += selector.keep(new Tangent(j, point[j], point[j]));
            }
        }
        for (ConeRow cone : ConeRow.allOf(formulation.problem)) {
            if (cone.writeTangent(point, relaxation.buffer)) {
                found += selector.keep(new Cut.Fixed(relaxation.buffer.toRow()));
            }
        }
        return found;
    }
}
