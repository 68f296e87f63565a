package org.ossbba.outcome.heuristics;

import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.relaxation.Estimate;
import org.ossbba.spi.Options;

/** Offers the relaxation's own point, if it seems to be feasible. */
public final class RelaxationPoint extends Heuristic {
    private final ConvexRelaxation relaxation;
    private final Estimate estimate;
    private final double integerTolerance;
    private boolean wasBetter;

    public RelaxationPoint(ConvexRelaxation relaxation, Estimate estimate, Run run) {
        super("relaxation-point", Schedule.Fixed.ALWAYS, run);
        this.relaxation = relaxation;
        this.estimate = estimate;
        integerTolerance = run.options().get(Options.INTEGER_TOLERANCE);
    }

    @Override
    protected void findPoints(Points points) {
        wasBetter = relaxation.seemsFeasible()
                && relaxation.value() < points.incumbent().value()
                && estimate.fractionalAxis(integerTolerance) < 0
                && points.offer(relaxation.point(), "relaxation");
    }

    /** Whether the last point became the incumbent. */
    boolean wasBetter() {
        return wasBetter;
    }
}
