package org.ossbba.spatial.cuts;

import java.util.List;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Separator;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Separates the tangent planes of rows that are second-order cones. */
public final class ConeSeparator extends Separator {
    private final List<ConeRow> cones;
    private final LinearRelaxation relaxation;
    private final CutSelector selector;

    public ConeSeparator(Formulation formulation, LinearRelaxation relaxation, CutSelector selector, Run run) {
        super("cones", Schedule.Fixed.ALWAYS, run);
        this.relaxation = relaxation;
        this.selector = selector;
        cones = ConeRow.allOf(formulation.problem);
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        for (ConeRow cone : cones) {
            if (cone.writeTangent(relaxation.point, relaxation.buffer)) {
                found += selector.consider(new Cut.Fixed(relaxation.buffer.toRow()), 0);
            }
        }
        return found;
    }
}
