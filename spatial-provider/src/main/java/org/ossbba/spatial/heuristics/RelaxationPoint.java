package org.ossbba.spatial.heuristics;

import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Offers the point of a linear program, before a local search is spent on it. Fixing a cover leaves such programs. */
public final class RelaxationPoint extends Heuristic {
    private final boolean linear;
    private final LinearRelaxation relaxation;

    public RelaxationPoint(Problem problem, LinearRelaxation relaxation, Run run) {
        super("relaxation-point", Schedule.Fixed.AT_ROOT, run);
        linear = problem.objective().isLinear() && problem.quadraticRows().isEmpty() && !problem.hasIntegers();
        this.relaxation = relaxation;
    }

    @Override
    protected void findPoints(Points points) {
        if (linear && relaxation.status() == LpStatus.OPTIMAL) {
            points.offer(relaxation.point, "relaxation");
        }
    }
}
