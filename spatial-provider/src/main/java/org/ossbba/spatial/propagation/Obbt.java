package org.ossbba.spatial.propagation;

import org.ossbba.engine.lp.Basis;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.WorkShare;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Optimisation-based bound tightening: minimises and maximises each variable of a product over the relaxation. */
public final class Obbt extends Propagator {
    /** A bound that some point comes within this share of the width of is not probed. */
    private static final double LEAST_SHARE = 0.02;

    /** The share of all work at a node of the usual depth. Each level above counts for more, since more lies below it. */
    private static final double SHARE = 0.02;

    private static final double WEIGHT_PER_LEVEL = 1.5;
    private static final double MOST_WEIGHT = 25;

    /** Where only the objective's secants err, splits mend that far more cheaply. */
    private static final double MOST_WEIGHT_IF_SEPARABLE = 4;

    /** A pass ends after that many probes in a row have tightened nothing, if they took that much work. */
    private static final int MOST_IDLE_PROBES = 8;

    private static final long MOST_IDLE_WORK = 100_000_000;

    private final LinearRelaxation relaxation;
    private final WorkShare share = new WorkShare(SHARE);
    private final double mostWeight;
    private final boolean wanted;
    private double usualDepth;
    /** For each variable's lower and upper bound, whether no point seen so far has reached it. */
    private final boolean[] pending;

    private final boolean[] nonConvex;
    private final double[] lower;
    private final double[] upper;

    public Obbt(LinearRelaxation relaxation) {
        super("obbt", Schedule.Fixed.ALWAYS, relaxation.domain, relaxation.run);
        Formulation formulation = relaxation.formulation;
        boolean separable =
                formulation.problem.quadraticRows().isEmpty() && formulation.problem.hasSeparableObjective();
        mostWeight = separable ? MOST_WEIGHT_IF_SEPARABLE : MOST_WEIGHT;
        wanted = !relaxation.run.seeksPointsOnly();
        this.relaxation = relaxation;
        pending = new boolean[2 * formulation.variables()];
        nonConvex = new boolean[formulation.variables()];
        lower = domain.lowers();
        upper = domain.uppers();
        Columns columns = formulation.columns;
        for (int c = columns.variables; c < columns.size(); c++) {
            if (formulation.heldDown[c] || !columns.isSquare(c)) {
                nonConvex[columns.first[c]] = true;
                nonConvex[columns.second[c]] = true;
            }
        }
    }

    @Override
    protected boolean canAfford(Node node) {
        usualDepth += 0.01 * (node.depth() - usualDepth);
        double weight = Math.min(mostWeight, StrictMath.pow(WEIGHT_PER_LEVEL, usualDepth - node.depth()));
        return wanted && (node.isThorough() || share.allows(weight * node.work()));
    }

    @Override
    protected boolean tighten(Node node, int changed) {
        if (relaxation.lagsBehind()) {
            relaxation.applyBounds();
        }
        long start = relaxation.work();
        long end = start + node.workLeft();
        for (int k = 0; k < pending.length; k++) {
            pending[k] = nonConvex[k / 2] && Columns.canSplit(lower[k / 2], upper[k / 2]);
        }
        Basis basis = relaxation.program.basis();
        relaxation.setCosts(0);
        relaxation.capObjective(node.cutoff());
        boolean left = true;
        long lastGain = start;
        int idle = 0;
        for (int k = nearestPending(); left && k >= 0 && relaxation.work() < end; k = nearestPending()) {
            pending[k] = false;
            int mark = domain.mark();
            left = probe(k / 2, k % 2 == 0 ? 1 : -1);
            idle = domain.shrinkageSince(mark) > LEAST_SHARE ? 0 : idle + 1;
            lastGain = idle == 0 ? relaxation.work() : lastGain;
            end = idle >= MOST_IDLE_PROBES && relaxation.work() - lastGain > MOST_IDLE_WORK ? 0 : end;
        }
        relaxation.capObjective(Double.POSITIVE_INFINITY);
        relaxation.setCosts(1);
        relaxation.program.restore(basis);
        share.spend(relaxation.work() - start);
        return left;
    }

    /** The bound closest to the last point, which takes the fewest pivots to reach; -1 if none is left. */
    private int nearestPending() {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < pending.length; k++) {
            if (pending[k]) {
                int j = k / 2;
                double distance = k % 2 == 0 ? relaxation.point[j] - lower[j] : upper[j] - relaxation.point[j];
                double share = Double.isInfinite(distance)
                        ? 2
                        : distance / Math.min(upper[j] - lower[j], 1 + 2 * distance * 1e3);
                pending[k] = share > LEAST_SHARE || (relaxation.status() != LpStatus.OPTIMAL && distance > 0);
                if (pending[k] && !(share >= least)) {
                    least = share;
                    nearest = k;
                }
            }
        }
        relaxation.count(10L * pending.length);
        return nearest;
    }

    private boolean probe(int j, int direction) {
        relaxation.program.setCost(j, direction);
        double least = relaxation.minimise(Double.POSITIVE_INFINITY, 200 + relaxation.program.rows());
        relaxation.program.setCost(j, 0);
        if (least > (direction > 0 ? upper[j] : -lower[j])) {
            return false;
        }
        if (Math.abs(least) < 1e3 * Cut.LARGEST_BOUND) {
            // A bound a hair off zero would be a tiny coefficient in every envelope.
            double end = least > 0 && least < 1e-7 ? 0 : least > -1e-7 && least < 0 ? -1e-7 : least;
            if (direction > 0) {
                domain.setLower(j, Math.max(lower[j], end));
            } else {
                domain.setUpper(j, Math.min(upper[j], -end + 0.0));
            }
        }
        return true;
    }
}
