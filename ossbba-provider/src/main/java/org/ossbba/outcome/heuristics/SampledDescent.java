package org.ossbba.outcome.heuristics;

import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.WorkShare;
import org.ossbba.outcome.relaxation.LiftedRelaxation;
import org.ossbba.outcome.space.OutcomeSpace;

/** Descends from outcomes drawn with the lifted relaxation's mean and covariance. */
public final class SampledDescent extends Heuristic {
    private static final double SHARE = 0.1;
    private static final int MOST_SAMPLES = 20;

    private final OutcomeSpace space;
    private final LiftedRelaxation lifted;
    private final ConvexRelaxation relaxation;
    private final Descent descent;
    private final double[] start;
    private final WorkShare share = new WorkShare(SHARE);

    public SampledDescent(
            OutcomeSpace space, LiftedRelaxation lifted, ConvexRelaxation relaxation, Descent descent, Run run) {
        super("sampled-descent", Schedule.Fixed.ALWAYS, run);
        this.space = space;
        this.lifted = lifted;
        this.relaxation = relaxation;
        this.descent = descent;
        start = new double[space.lower.length];
    }

    @Override
    protected void findPoints(Points points) {
        for (int k = 0; k < MOST_SAMPLES && lifted.isAtBox() && (k == 0 || share.allows((double) lifted.work())); k++) {
            double[] sample = lifted.sample(k == 0 ? 0 : 1 + k % 2);
            for (int axis = 0; axis < space.dimension(); axis++) {
                start[space.axes[axis]] = lifted.space.forms[axis].dot(sample);
            }
            long before = relaxation.work();
            descent.from(start, points);
            share.spend(relaxation.work() - before);
        }
    }
}
