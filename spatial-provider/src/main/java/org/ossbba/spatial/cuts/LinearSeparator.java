package org.ossbba.spatial.cuts;

import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Separator;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** A separator of the linear relaxation's point, with what all of them work on. */
abstract class LinearSeparator extends Separator {
    final CutSelector selector;
    final LinearRelaxation relaxation;
    final Formulation formulation;
    final Columns columns;
    final double[] point;

    LinearSeparator(String name, Schedule schedule, CutSelector selector) {
        super(name, schedule, selector.relaxation.run);
        this.selector = selector;
        relaxation = selector.relaxation;
        formulation = relaxation.formulation;
        columns = formulation.columns;
        point = relaxation.point;
    }
}
