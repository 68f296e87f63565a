package org.ossbba.outcome.relaxation;

import java.util.Arrays;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Relaxation;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.space.OutcomeSpace;

/** Bounds a box by replacing each subtracted square with its secant, and solving the convex problem that is left. */
public final class SecantRelaxation extends Relaxation {
    /** A violated row with no price counts as if its excess were this share of the distance to the cutoff. */
    private static final double UNPRICED = 1;

    /** The bounds of all coordinates in the last solve. */
    public final double[] lower;

    public final double[] upper;

    private final OutcomeSpace space;
    private final Domain domain;
    private final ConvexRelaxation relaxation;
    private final PlaneRelaxation planes;
    private final Estimate estimate;
    private final ProofLog log;
    private final Run run;

    /** @param planes gets the plane of each solve */
    public SecantRelaxation(
            OutcomeSpace space,
            Domain domain,
            ConvexRelaxation relaxation,
            PlaneRelaxation planes,
            Estimate estimate,
            ProofLog log,
            Run run) {
        super("secants", Schedule.Fixed.ALWAYS, run);
        this.space = space;
        this.domain = domain;
        this.relaxation = relaxation;
        this.planes = planes;
        this.estimate = estimate;
        this.log = log;
        this.run = run;
        lower = space.lower.clone();
        upper = space.upper.clone();
    }

    @Override
    protected double solve(Node node) {
        for (int k = 0; k < domain.size(); k++) {
            lower[space.axes[k]] = domain.lower(k);
            upper[space.axes[k]] = domain.upper(k);
        }
        double least = solve(node.cutoff(), false);
        // A point that would close its own box is worth a precise solve.
        boolean promising = relaxation.hasPoint() && relaxation.value() < node.cutoff() && relaxation.secantsHold();
        return least < node.cutoff() && promising ? solve(node.cutoff(), true) : least;
    }

    private double solve(double cutoff, boolean precise) {
        double least = log.admitted(relaxation.boundBySecants(lower, upper, cutoff, precise), relaxation, run);
        if (Double.isFinite(least) && (least < cutoff || planes.isInUse())) {
            estimate.plane.restrict(relaxation.plane(), space.axes, lower, upper);
            planes.add(estimate.plane);
        }
        return least;
    }

    /**
     * Completes the estimate for a box that stays open. A square weighs what it does in the Lagrangian, and a row that the
     * point misses counts even with no multiplier.
     */
    public void describe(double least, Node node) {
        boolean usable = relaxation.hasPoint() && Double.isFinite(least);
        double[] weights = estimate.weights;
        estimate.least = least;
        estimate.hasPoint = usable;
        for (int k = 0; k < weights.length; k++) {
            estimate.point[k] = usable ? relaxation.point()[space.axes[k]] : (domain.lower(k) + domain.upper(k)) / 2;
            weights[k] = usable ? estimate.plane.concavity()[k] : space.weights[k];
        }
        if (!space.convexRows) {
            weighMissedRows(usable, node);
        }
    }

    private void weighMissedRows(boolean usable, Node node) {
        double gap = node.points().incumbent().exists() && usable
                ? node.cutoff() - estimate.plane.least(domain.lowers(), domain.uppers())
                : 1 + Math.abs(usable ? relaxation.value() : 0);
        int rows = space.program.curvedRows().size();
        double worst = usable ? 0 : 1;
        for (int i = 0; usable && i < rows; i++) {
            worst = Math.max(worst, relaxation.excess(i));
        }
        for (int i = 0; i < rows; i++) {
            SplitFunction row = space.program.curvedRows().get(i);
            double excess = usable ? relaxation.excess(i) : 1;
            boolean priced = usable && relaxation.multipliers()[relaxation.multipliers().length - rows + i] > 0;
            double multiplier = priced ? 0 : UNPRICED * gap * excess / (worst * worst);
            for (int k = 0; k < row.squared().length && excess > 0.1 * run.feasibilityTolerance(); k++) {
                estimate.weights[Arrays.binarySearch(space.axes, row.squared()[k])] += multiplier * row.weights()[k];
            }
        }
    }
}
