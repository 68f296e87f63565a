package org.ossbba.spatial.propagation;

import java.util.Arrays;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Shrinks a box without a linear program: by intervals, and by what an optimum must satisfy. If the box holds an optimum
 * below the cutoff, so does what is left. One per thread.
 */
public final class Propagation {
    private final Problem problem;
    private final IntervalPropagation propagator;
    /** Variables in no row and with no convex curvature: some optimum has them all at their bounds. */
    public final boolean[] twoValued;
    /** Variables that no row keeps from falling, or from rising. */
    private final boolean[] mayFall;

    private final boolean[] mayRise;
    private final boolean anyMayMove;
    private final double[] leastSlope;
    private final double[] mostSlope;
    private final double[] slopeMagnitude;
    private final double step;
    private long work;

    public Propagation(Problem problem, double tolerance) {
        this.problem = problem;
        propagator = new IntervalPropagation(problem, tolerance, true);
        int size = problem.size();
        mayFall = new boolean[size];
        mayRise = new boolean[size];
        Arrays.fill(mayFall, true);
        Arrays.fill(mayRise, true);
        for (Constraint row : problem.rows()) {
            lock(row);
        }
        twoValued = new boolean[size];
        boolean any = false;
        for (int j = 0; j < size; j++) {
            twoValued[j] = mayFall[j] && mayRise[j] && problem.isBounded(j);
            any |= mayFall[j] || mayRise[j];
        }
        anyMayMove = any;
        Quadratic objective = problem.objective();
        for (int k = 0; k < objective.size(); k++) {
            twoValued[objective.first(k)] &= objective.first(k) != objective.second(k) || objective.coefficient(k) < 0;
        }
        leastSlope = new double[size];
        mostSlope = new double[size];
        slopeMagnitude = new double[size];
        step = stepOf(problem);
    }

    private void lock(Constraint row) {
        Quadratic body = row.body();
        for (int k = 0; k < body.linear().size(); k++) {
            int j = body.linear().variable(k);
            boolean positive = body.linear().coefficient(k) > 0;
            mayFall[j] &= Double.isInfinite(positive ? row.lower() : row.upper());
            mayRise[j] &= Double.isInfinite(positive ? row.upper() : row.lower());
        }
        for (int k = 0; k < 2 * body.size(); k++) {
            int j = k % 2 == 0 ? body.first(k / 2) : body.second(k / 2);
            mayFall[j] = false;
            mayRise[j] = false;
        }
    }

    /** The spacing of the objective's values, or 0 if they have none. */
    private static double stepOf(Problem problem) {
        Quadratic objective = problem.objective();
        Linear linear = objective.linear();
        long divisor = 0;
        for (int k = 0; k < linear.size() + objective.size(); k++) {
            int t = k - linear.size();
            boolean whole = t < 0
                    ? problem.integer()[linear.variable(k)]
                    : problem.integer()[objective.first(t)] && problem.integer()[objective.second(t)];
            double scaled = 1000 * Math.abs(t < 0 ? linear.coefficient(k) : objective.coefficient(t));
            if (!whole || scaled > 1e12 || Math.abs(scaled - Math.rint(scaled)) > 4e-16 * scaled) {
                return 0;
            }
            for (long rest = Math.round(scaled); rest != 0; ) {
                long next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }
        return divisor / 1000.0;
    }

    /** No point with an objective of at least this is below the incumbent's cutoff. */
    public double cutoff(Incumbent incumbent) {
        boolean spaced = step > 1e-7 * Math.abs(incumbent.value());
        return spaced ? Math.min(incumbent.cutoff(), incumbent.value() - 0.99 * step) : incumbent.cutoff();
    }

    /** What a bound proves, given that the objective has no values between the two cutoffs. */
    public double proved(double bound, Incumbent incumbent) {
        double cutoff = cutoff(incumbent);
        return cutoff < incumbent.cutoff() && bound >= cutoff ? Math.max(bound, incumbent.value()) : bound;
    }

    public boolean isTwoValued(int variable) {
        return twoValued[variable];
    }

    /** Whether the variable is split between two of its values and not at one. */
    public boolean isDiscrete(int variable) {
        return twoValued[variable] || problem.integer()[variable];
    }

    /**
     * Tightens a box in place, and returns false if nothing is left of it.
     *
     * @param changed the one variable whose bounds moved since the box was last tight, or -1
     */
    public boolean tighten(int changed, double[] lower, double[] upper, double cutoff) {
        if (!snap(lower, upper)) {
            return false;
        }
        boolean left = changed < 0
                ? propagator.tighten(lower, upper, cutoff)
                : propagator.tightenFrom(changed, lower, upper, cutoff);
        if (!left || !snap(lower, upper)) {
            return false;
        }
        for (int round = 0; anyMayMove && round < 5 && fixMonotone(lower, upper); round++) {
            if (!propagator.tighten(lower, upper, cutoff) || !snap(lower, upper)) {
                return false;
            }
        }
        return true;
    }

    /** Moves the bounds of discrete variables inwards to their values. */
    private boolean snap(double[] lower, double[] upper) {
        work += 8L * twoValued.length;
        for (int j = 0; j < twoValued.length; j++) {
            if (twoValued[j]) {
                lower[j] = lower[j] > problem.lower()[j] ? problem.upper()[j] : lower[j];
                upper[j] = upper[j] < problem.upper()[j] ? problem.lower()[j] : upper[j];
            } else if (problem.integer()[j]) {
                lower[j] = Math.ceil(lower[j] - 1e-6) + 0.0;
                upper[j] = Math.floor(upper[j] + 1e-6) + 0.0;
            }
            if (lower[j] > upper[j]) {
                return false;
            }
        }
        return true;
    }

    /** Fixes the variables along which the objective falls all over the box, with no row in the way. */
    private boolean fixMonotone(double[] lower, double[] upper) {
        Quadratic objective = problem.objective();
        Arrays.fill(leastSlope, 0);
        Arrays.fill(mostSlope, 0);
        Arrays.fill(slopeMagnitude, 0);
        for (int k = 0; k < objective.linear().size(); k++) {
            addSlope(objective.linear().variable(k), objective.linear().coefficient(k), 1, 1);
        }
        for (int k = 0; k < objective.size(); k++) {
            int i = objective.first(k);
            int j = objective.second(k);
            if (i == j && twoValued[i]) {
                // Only the ends count, so the slope is that of the secant.
                addSlope(i, objective.coefficient(k), lower[i], lower[i]);
                addSlope(i, objective.coefficient(k), upper[i], upper[i]);
            } else {
                addSlope(i, objective.coefficient(k), lower[j], upper[j]);
                addSlope(j, objective.coefficient(k), lower[i], upper[i]);
            }
        }
        work += 30L * (objective.size() + twoValued.length);
        boolean fixed = false;
        for (int j = 0; j < twoValued.length; j++) {
            double error = 1e-13 * slopeMagnitude[j];
            if (lower[j] < upper[j] && mayFall[j] && leastSlope[j] >= error && Math.abs(lower[j]) < 1e9) {
                upper[j] = lower[j];
                fixed = true;
            } else if (lower[j] < upper[j] && mayRise[j] && mostSlope[j] <= -error && Math.abs(upper[j]) < 1e9) {
                lower[j] = upper[j];
                fixed = true;
            }
        }
        return fixed;
    }

    private void addSlope(int variable, double coefficient, double from, double to) {
        leastSlope[variable] += coefficient * (coefficient > 0 ? from : to);
        mostSlope[variable] += coefficient * (coefficient > 0 ? to : from);
        double reach = Math.max(Double.isFinite(from) ? Math.abs(from) : 0, Double.isFinite(to) ? Math.abs(to) : 0);
        slopeMagnitude[variable] += Math.abs(coefficient) * reach;
    }

    public long work() {
        return work + 2 * propagator.work();
    }
}
