package org.ossbba.outcome.heuristics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.WorkShare;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Options;

/**
 * Local improvement in the outcome space. Replacing each square by its tangent at the last point gives a convex problem
 * whose solution is never worse. That is a gradient step on h, so its length is guessed from the last two.
 */
public final class Descent extends Heuristic {
    private static final double SHARE = 0.03;
    private static final int MOST_STEPS = 25;
    private static final int MOST_POLISHING_STEPS = 100;
    private static final double LONGEST_STEP = 50;

    private final OutcomeSpace space;
    private final ConvexRelaxation relaxation;
    private final WorkShare share = new WorkShare(SHARE);
    private final @Nullable RelaxationPoint first;
    private final Run run;
    private final Options options;
    private final double[] lower;
    private final double[] upper;
    private final double[] costs;
    private final double[] best;
    private final double[] lambda;
    private final double[] step;
    private final double[] residual;

    /** @param first tells of each new incumbent, which is always descended from; null for a search that calls when it sees fit */
    public Descent(OutcomeSpace space, ConvexRelaxation relaxation, @Nullable RelaxationPoint first, Run run) {
        super("descent", Schedule.Fixed.ALWAYS, run);
        this.first = first;
        this.run = run;
        this.space = space;
        this.relaxation = relaxation;
        options = run.options();
        lower = space.lower.clone();
        upper = space.upper.clone();
        costs = new double[lower.length];
        best = new double[lower.length];
        lambda = new double[space.dimension()];
        step = new double[space.dimension()];
        residual = new double[space.dimension()];
    }

    @Override
    protected boolean canAfford(Node node) {
        return followsIncumbent() || share.allows((double) relaxation.work());
    }

    private boolean followsIncumbent() {
        return first != null && first.wasBetter();
    }

    /** Descends from the relaxation's point, with its integers rounded and held, until the gains are small. */
    @Override
    protected void findPoints(Points points) {
        long before = relaxation.work();
        if (relaxation.hasPoint()) {
            from(relaxation.point(), points);
        }
        share.spend(followsIncumbent() ? 0 : relaxation.work() - before);
    }

    /** Reads only the axes among the start's coordinates. */
    void from(double[] start, Points points) {
        if (descend(start, MOST_STEPS, 0.01) < points.incumbent().value()) {
            points.offer(best, "descent");
        }
    }

    /** Takes the run's incumbent all the way to a stationary point, sooner than the driver's polishing would. */
    public void polish() {
        double[] point = run.incumbent().point();
        double[] coordinates = Arrays.copyOf(point, lower.length);
        for (int i = point.length; i < coordinates.length; i++) {
            coordinates[i] = space.program.outcome(i).dot(point);
        }
        relaxation.sharpen();
        if (Double.isFinite(descend(coordinates, MOST_POLISHING_STEPS, 1e-10))) {
            Incumbent candidate = run.judge(best, "polishing");
            if (candidate.value() - run.incumbent().value() < (candidate.value() - candidate.cutoff()) / 100) {
                run.prefer(candidate);
            }
        }
    }

    /** Returns the value of the best point. */
    private double descend(double[] start, int mostSteps, double shareOfGap) {
        for (int k = 0; k < lambda.length; k++) {
            int i = space.axes[k];
            lambda[k] = start[i];
            step[k] = 0;
            if (space.integer[k]) {
                lambda[k] = Math.max(space.lower[i], Math.min(space.upper[i], Math.rint(start[i])));
                lower[i] = lambda[k];
                upper[i] = lambda[k];
            }
        }
        double value = Double.POSITIVE_INFINITY;
        boolean plainStep = true;
        for (int count = 0; count < mostSteps; count++) {
            double gain = value - solveAtLambda();
            if (gain > 0) {
                value = relaxation.value();
                System.arraycopy(relaxation.point(), 0, best, 0, best.length);
            }
            if (plainStep && !(gain > shareOfGap * options.allowedGap(value))) {
                break;
            }
            plainStep = !moveLambda(gain > shareOfGap * options.allowedGap(value));
        }
        return value;
    }

    private double solveAtLambda() {
        double constant = 0;
        for (int k = 0; k < lambda.length; k++) {
            costs[space.axes[k]] = -2 * space.weights[k] * lambda[k];
            constant += space.weights[k] * lambda[k] * lambda[k];
        }
        relaxation.boundWithCosts(lower, upper, costs, constant);
        return relaxation.seemsFeasible() ? relaxation.value() : Double.POSITIVE_INFINITY;
    }

    /** Moves to the best point's outcome, or after a gain beyond it by Barzilai and Borwein's rule; says if beyond. */
    private boolean moveLambda(boolean gained) {
        double squares = 0;
        double products = 0;
        for (int k = 0; k < lambda.length; k++) {
            double newResidual = best[space.axes[k]] - lambda[k];
            squares += space.weights[k] * step[k] * step[k];
            products += space.weights[k] * step[k] * (residual[k] - newResidual);
            residual[k] = newResidual;
        }
        double length = gained && products > 0 ? Math.max(1, Math.min(LONGEST_STEP, squares / products)) : 1;
        for (int k = 0; k < lambda.length; k++) {
            step[k] = gained ? length * residual[k] : 0;
            lambda[k] += length * residual[k];
        }
        return length > 1;
    }
}
