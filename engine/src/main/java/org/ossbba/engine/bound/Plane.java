package org.ossbba.engine.bound;

import java.util.Arrays;
import org.ossbba.engine.domain.Domain;

/**
 * The only source of bounds: a Lagrangian, linearised at a centre c. On the feasible set the objective is at least
 *
 * <pre>  value + sum over j of  slope[j] (x[j] - c[j]) + convexity[j] (x[j] - c[j])^2 - concavity[j] x[j]^2</pre>
 *
 * for any centre and any multipliers, however badly a solver chose them. The sum is separable, so its least value over
 * a box is exact. Rounding is tracked through the sizes of the terms, and charged to the bound.
 *
 * <p>Built without the objective, a positive least value proves that the box holds no feasible point.
 */
public final class Plane {
    /** The relative error charged to a sum, against the sum of its terms' absolute values. */
    public static final double ROUNDING = 1e-15;
    /** A slope below this share of its terms is rounding, and counts as zero where no bound is in its way. */
    public static final double FLAT = 1e-13;
    /** A bound this far from the centre is as useless against rounding as none. */
    private static final double FAR = 1e14;

    private final double[] centre;
    private final double[] slope;
    private final double[] slopeMagnitude;
    private final double[] convexity;
    private final double[] concavity;
    private double value;
    private double magnitude;
    private double leak;
    /** The largest side that was priced, which is about how far out the rows may force a point. */
    private double horizon;

    public Plane(int coordinates) {
        centre = new double[coordinates];
        slope = new double[coordinates];
        slopeMagnitude = new double[coordinates];
        convexity = new double[coordinates];
        concavity = new double[coordinates];
    }

    /** Starts again from the zero function, centred on the leading entries of a point. */
    public void reset(double[] point) {
        System.arraycopy(point, 0, centre, 0, Math.min(point.length, centre.length));
        Arrays.fill(slope, 0);
        Arrays.fill(slopeMagnitude, 0);
        Arrays.fill(convexity, 0);
        Arrays.fill(concavity, 0);
        value = 0;
        magnitude = 0;
        horizon = 0;
    }

    /**
     * Becomes another plane as a function of some of its coordinates, with the others at their least over a box.
     *
     * @param kept increasing
     */
    public void restrict(Plane whole, int[] kept, double[] lower, double[] upper) {
        value = whole.value;
        magnitude = whole.magnitude;
        horizon = whole.horizon;
        int k = 0;
        for (int j = 0; j < whole.slope.length; j++) {
            if (k < kept.length && kept[k] == j) {
                centre[k] = whole.centre[j];
                slope[k] = whole.slope[j];
                slopeMagnitude[k] = whole.slopeMagnitude[j];
                convexity[k] = whole.convexity[j];
                concavity[k++] = whole.concavity[j];
            } else {
                value += whole.leastTerm(j, lower[j], upper[j]);
            }
        }
    }

    /** A number b such that the plane without its squares is at least {@code b + slope'x} over a finite box. */
    public double intercept(double[] lower, double[] upper) {
        double sum = value();
        for (int j = 0; j < slope.length; j++) {
            double reach = Math.abs(centre[j]) + Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
            sum -= slope[j] * centre[j] + ROUNDING * slopeMagnitude[j] * reach;
        }
        return sum;
    }

    public double[] centre() {
        return centre;
    }

    /** For kernels that add to it in bulk; they add the terms' absolute values to {@link #slopeMagnitude()}. */
    public double[] slope() {
        return slope;
    }

    public double[] slopeMagnitude() {
        return slopeMagnitude;
    }

    /** Curvature that the linearised functions are known to have, which absorbs slopes on unbounded variables. */
    public double[] convexity() {
        return convexity;
    }

    public double[] concavity() {
        return concavity;
    }

    /** Adds a constant, made of terms whose absolute values sum to the magnitude. */
    public void addValue(double term, double termMagnitude) {
        value += term;
        magnitude += termMagnitude;
    }

    /** Adds {@code coefficient * x[j]}. */
    public void addCost(int j, double coefficient) {
        addValue(coefficient * centre[j], Math.abs(coefficient * centre[j]));
        slope[j] += coefficient;
        slopeMagnitude[j] += Math.abs(coefficient);
    }

    /**
     * Adds the constant of {@code multiplier * (row - side)}, which is at most 0 on the feasible set: a positive
     * multiplier prices the upper side. The caller adds the row's terms.
     *
     * @return false if the row must be left out, since its multiplier is zero or points at an infinite side
     */
    public boolean addSide(double multiplier, double lower, double upper) {
        double side = multiplier > 0 ? upper : lower;
        if (multiplier == 0 || !Double.isFinite(side)) {
            return false;
        }
        horizon = Math.max(horizon, Math.abs(side));
        addValue(-multiplier * side, Math.abs(multiplier * side));
        return true;
    }

    /** The constant of the formula, less its rounding. */
    public double value() {
        return value - ROUNDING * magnitude;
    }

    /** The rounding that {@link #value()} was charged. */
    public double rounding() {
        return ROUNDING * magnitude;
    }

    /** A lower bound over the box: negative infinity if there is none, and never NaN. */
    public double least(double[] lower, double[] upper) {
        leak = 0;
        double sum = value();
        for (int j = 0; j < slope.length; j++) {
            sum += leastTerm(j, lower[j], upper[j]);
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    /**
     * The sum of the slopes that the last {@link #least} counted as zero along unbounded directions. If it is positive
     * the bound may be too high by that times the distance from the centre, and the result has to say so.
     */
    public double leak() {
        return leak;
    }

    /** The least of one coordinate's term over an interval. */
    public double leastTerm(int j, double lower, double upper) {
        double below = lower - centre[j];
        double above = upper - centre[j];
        if (concavity[j] == 0 && (above - below > FAR || convexity[j] > 0)) {
            return leastOpenTerm(j, below, above);
        }
        double atLower = term(j, lower, below);
        double atUpper = term(j, upper, above);
        // Written so that a NaN at either end survives.
        return atLower <= atUpper ? atLower : atUpper <= atLower ? atUpper : Double.NaN;
    }

    private double term(int j, double x, double step) {
        return slope[j] * step - ROUNDING * slopeMagnitude[j] * Math.abs(step) - (1 + ROUNDING) * concavity[j] * x * x;
    }

    private double leastOpenTerm(int j, double below, double above) {
        double error = ROUNDING * slopeMagnitude[j];
        double downwards = -slope[j] - error;
        double upwards = slope[j] - error;
        if (convexity[j] > 0) {
            double steepest = Math.abs(slope[j]) + error;
            double free = -steepest * steepest / (4 * convexity[j]);
            return Math.max(free, Math.min(along(j, downwards, -above, -below, 0), along(j, upwards, below, above, 0)));
        }
        double flat = FLAT * slopeMagnitude[j];
        return Math.min(along(j, downwards, -above, -below, flat), along(j, upwards, below, above, flat));
    }

    /**
     * The least of {@code rate * t} at the far end of an interval or, if that is open, towards it. A leak is still
     * charged as far as the origin and the horizon, or a centre or a side far enough out could prove anything.
     */
    private double along(int j, double rate, double near, double far, double flat) {
        if (far > FAR && rate >= -flat) {
            leak -= Math.min(0, rate);
            return rate * Math.max(rate < 0 ? Math.max(horizon, Math.abs(centre[j])) : 0, near);
        }
        return rate * far;
    }

    /**
     * How far from one end of its interval a coordinate can move before the plane has risen by the slack. With the
     * slack set to a cutoff less {@link #least}, nothing better than the cutoff lies beyond, until the reach from the
     * other end begins.
     *
     * @param direction 1 to start at the lower end, -1 at the upper
     * @return negative if the end itself is too high, and infinite if the plane never rises that far
     */
    public double reach(int j, int direction, double lower, double upper, double slack) {
        double end = direction > 0 ? lower : upper;
        if (!Double.isFinite(end)) {
            boolean rises = -direction * slope[j] > ROUNDING * slopeMagnitude[j] && concavity[j] == 0;
            return rises ? -1 : Double.POSITIVE_INFINITY;
        }
        double error = ROUNDING * (slopeMagnitude[j] + 4 * concavity[j] * Math.abs(end));
        double atEnd = term(j, end, end - centre[j]);
        double room = slack - (atEnd - leastTerm(j, lower, upper)) + 4 * ROUNDING * Math.abs(atEnd);
        if (room < 0) {
            return -1;
        }
        // The term rises by rate t - concavity t^2.
        double rate = direction * (slope[j] - 2 * concavity[j] * end) - 2 * error;
        double discriminant = rate * rate * (1 - 8 * ROUNDING) - 4 * concavity[j] * room;
        if (!(rate > 0 && discriminant > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return 2 * room / (rate + Math.sqrt(discriminant)) * (1 + 8 * ROUNDING) + ROUNDING * Math.abs(end);
    }

    /**
     * Cuts off one end of a coordinate's interval if the plane has risen by the slack all along it. The least
     * value over the box stays as it was, so one slack serves all coordinates.
     *
     * @return whether the interval shrank
     */
    public boolean shrink(int j, Domain domain, double slack) {
        double lower = domain.lower(j);
        double upper = domain.upper(j);
        double fromLower = reach(j, 1, lower, upper, slack);
        double fromUpper = reach(j, -1, lower, upper, slack);
        if (fromUpper < 0 && fromLower >= 0 && lower + fromLower < upper) {
            domain.setUpper(j, lower + fromLower);
            return true;
        }
        if (fromLower < 0 && fromUpper >= 0 && upper - fromUpper > lower) {
            domain.setLower(j, upper - fromUpper);
            return true;
        }
        return false;
    }
}
