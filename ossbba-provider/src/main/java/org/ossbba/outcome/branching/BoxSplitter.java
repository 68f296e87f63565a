package org.ossbba.outcome.branching;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.search.Frontier;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;

/** Cuts from a box what a plane rules out, and splits the rest where the secants err most. */
public final class BoxSplitter {
    /** How far a cut moves from the middle towards the relaxation's point. */
    private static final double TOWARDS_POINT = 0.3;
    /** The weight of a secant's error at that point, against its greatest error, in the choice of axis. */
    private static final double BY_ERROR = 0.9;
    /** An interval narrower than this share of its ends cannot be split in floating point. */
    private static final double NARROWEST = 1e-13;

    /** A branch is given up after this many levels in a row with a failed relaxation. */
    private static final int MOST_FAILURES = 12;
    /** Secants whose greatest error is this share of the allowed gap cannot be what keeps a box open. */
    private static final double NEGLIGIBLE = 1e-4;

    private final OutcomeSpace space;
    private final double integerTolerance;
    private final double[] lower;
    private final double[] upper;

    /** Works in place on the given ends of the axes. */
    public BoxSplitter(OutcomeSpace space, double integerTolerance, double[] lower, double[] upper) {
        this.space = space;
        this.integerTolerance = integerTolerance;
        this.lower = lower;
        this.upper = upper;
    }

    /** Cuts off the ends along which the plane is above the cutoff. Returns false if nothing is left. */
    public boolean shrink(Plane plane, double least, Frontier<Box> frontier) {
        double slack = frontier.cutoff() - least;
        boolean left = true;
        for (int k = 0; k < lower.length && Double.isFinite(slack); k++) {
            if (plane.shrink(k, lower, upper, slack)) {
                frontier.close(frontier.cutoff());
                left &= roundInwards(k);
            }
        }
        return left;
    }

    private boolean roundInwards(int k) {
        if (space.integer[k]) {
            lower[k] = Math.ceil(lower[k]);
            upper[k] = Math.floor(upper[k]);
        }
        return lower[k] <= upper[k];
    }

    /** The integer axis furthest from a whole value, or -1 if all are within the tolerance of one. */
    public int fractionalAxis(double[] point, boolean exactly) {
        int axis = -1;
        double furthest = exactly ? 0 : integerTolerance;
        for (int k = 0; k < lower.length; k++) {
            double distance = Math.abs(point[k] - Math.rint(point[k]));
            if (space.integer[k] && distance > furthest && lower[k] < point[k] && point[k] < upper[k]) {
                furthest = distance;
                axis = k;
            }
        }
        return axis;
    }

    /** The sum of the secants' errors at a point. */
    public double error(double[] weights, double[] point) {
        double sum = 0;
        for (int k = 0; k < lower.length; k++) {
            sum += weights[k] == 0 ? 0 : weights[k] * Math.max(0, (point[k] - lower[k]) * (upper[k] - point[k]));
        }
        return sum;
    }

    /** The axis whose secant errs most, mainly at the point, or -1 if none can err by more than a negligible amount. */
    public int worstAxis(double[] weights, double[] point, Incumbent incumbent) {
        boolean onlyObjectiveErrs = space.convexRows && incumbent.exists();
        double negligible = onlyObjectiveErrs ? NEGLIGIBLE * (incumbent.value() - incumbent.cutoff()) : 0;
        int axis = -1;
        double worst = 0;
        for (int k = 0; k < lower.length; k++) {
            double width = upper[k] - lower[k];
            double greatest = weights[k] * width * width / 4;
            if (greatest > negligible && width > NARROWEST * Math.abs(lower[k])) {
                double atPoint = weights[k] * Math.max(0, (point[k] - lower[k]) * (upper[k] - point[k]));
                double score = BY_ERROR * atPoint + (1 - BY_ERROR) * greatest;
                if (score > worst) {
                    worst = score;
                    axis = k;
                }
            }
        }
        return axis;
    }

    /** Where to split an axis for its secant. */
    public double splitPoint(int axis, double[] point) {
        double inside = Math.max(lower[axis], Math.min(upper[axis], point[axis]));
        return TOWARDS_POINT * inside + (1 - TOWARDS_POINT) * (lower[axis] + upper[axis]) / 2;
    }

    /** Whether a split on this axis, if there is one, is still worth making. */
    public static boolean maySplit(int axis, int failures) {
        return axis >= 0 && failures <= MOST_FAILURES;
    }

    /** For a box that cannot be split: if it has shrunk it gets another look, and else it is given up. */
    public void reopenOrAbandon(Box box, double bound, Frontier<Box> frontier) {
        boolean shrank = !Arrays.equals(lower, box.lower) || !Arrays.equals(upper, box.upper);
        if (shrank && box.failures < MOST_FAILURES) {
            frontier.open(new Box(lower, upper, bound, box.failures + Box.NO_BOUND));
        } else {
            frontier.abandon(bound);
        }
    }

    /**
     * Opens the two sides of a cut, the one that holds the point last. Where the plane is above the cutoff in the middle
     * of the axis, that slab of its excluded ball goes to neither.
     */
    public void split(
            int axis,
            double cut,
            double[] point,
            @Nullable Plane plane,
            double bound,
            int failures,
            Frontier<Box> frontier) {
        double from = lower[axis];
        double to = upper[axis];
        double endOfFirst = cut;
        double startOfSecond = space.integer[axis] ? Math.floor(cut) + 1 : cut;
        if (plane != null && Double.isFinite(frontier.cutoff())) {
            double slack = frontier.cutoff() - plane.least(lower, upper);
            double fromLower = plane.reach(axis, 1, from, to, slack);
            double fromUpper = plane.reach(axis, -1, from, to, slack);
            if (fromLower >= 0 && fromUpper >= 0 && from + fromLower < to - fromUpper) {
                endOfFirst = from + fromLower;
                startOfSecond = to - fromUpper;
                frontier.close(frontier.cutoff());
            }
        }
        for (int turn = 0; turn < 2; turn++) {
            boolean first = (turn == 0) == (point[axis] > cut);
            lower[axis] = first ? from : startOfSecond;
            upper[axis] = first ? endOfFirst : to;
            if (roundInwards(axis)) {
                double byPlane = plane == null ? bound : plane.least(lower, upper);
                frontier.open(new Box(lower, upper, Math.max(bound, byPlane), failures));
            }
        }
    }
}
