package org.ossbba.engine.presolve;

import java.util.Arrays;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Finds each variable's natural unit: the one in which the terms and the sides of each function are of like size. That is
 * a least-squares fit to their logarithms (Curtis and Reid, 1972), which tells a bound of 1e9 that is the variable's scale
 * from one that only means "none".
 */
final class Equilibration {
    /**
     * Nothing changes unless some unit is this many powers of two below the user's, or above it. The solvers cope with
     * large values better than with small ones: water networks with units near 2^15 took twice as long rescaled.
     */
    private static final int FAR = 8;

    private static final int FAR_ABOVE = 17;
    /** Once some change, those that are this near stay. */
    private static final int NEAR = 3;

    /** Bounds count for little, and the user's own units for less. They decide only what the coefficients leave open. */
    private static final double BOUND_WEIGHT = 1e-2;

    private static final double USER_WEIGHT = 1e-4;
    /** A term that misses the fit by more powers of two than this is an outlier, and its weight falls. */
    private static final double OUTLIER = 3;

    /** New units must leave at most this share of the misfit. */
    private static final double MUCH_BETTER = 0.55;

    private static final double TINY_SQUARE = 1e-10;
    /** A side or range below this share of every coefficient is rounding that was meant as zero. */
    private static final double TINY_SIDE = 1e-12;

    private static final double HUGE_SIDE = 1e8;
    private static final double NO_LIMIT = 1e19;
    private static final int MOST_TERMS = 300_000;
    private static final int MOST_STEPS = 100;
    private static final int REWEIGHTINGS = 4;

    /** A slope that centring has cancelled to this share says where the origin is, and nothing about units. */
    private static final double CANCELLED_SLOPE = 1e-3;

    private static final double CANCELLED_SIDE = 1e-6;

    private final Problem problem;
    private final double[] origin;
    /** For each variable, the size of the terms that cancelled in the current function's slope. */
    private final double[] cancelled;
    /** The unknowns are the variables' exponents, then the functions', and last one that stays 0. */
    private final int none;

    private final int[] unknowns;
    private final double[] logarithms;
    private final double[] weights;
    private int size;

    private Equilibration(Problem problem, double[] origin, int capacity) {
        this.origin = origin;
        cancelled = new double[origin.length];
        this.problem = problem;
        none = problem.size() + 1 + problem.rows().size();
        unknowns = new int[3 * capacity];
        logarithms = new double[capacity];
        weights = new double[capacity];
    }

    /**
     * Returns a power of two for each variable.
     *
     * @param origin where the problem was centred
     * @param widths the ranges of the variables, as far as they are known
     */
    static double[] units(Problem problem, double[] origin, double[] widths) {
        long terms = 2L * problem.size() + 2L * problem.rows().size();
        for (Quadratic function : Functions.of(problem)) {
            terms += Functions.terms(function);
        }
        double[] exponents = terms <= MOST_TERMS && looksUnbalanced(problem)
                ? new Equilibration(problem, origin, (int) terms).fit(widths)
                : new double[widths.length];
        boolean far = false;
        for (int j = 0; j < widths.length; j++) {
            // A short range calls for no large unit. Nor for a small one: the variable may just hardly matter.
            exponents[j] = Math.min(exponents[j], Math.max(0, Math.getExponent(widths[j])));
            far |= exponents[j] < -FAR || exponents[j] > FAR_ABOVE;
        }
        double[] units = new double[widths.length];
        for (int j = 0; j < units.length; j++) {
            boolean changes = far && Math.abs(exponents[j]) > NEAR && !problem.integer()[j];
            units[j] = changes ? Math.scalb(1.0, (int) Math.max(-200, Math.min(200, Math.rint(exponents[j])))) : 1;
        }
        return units;
    }

    /** Whether some variable's largest coefficient, or the largest in some function, is far from 1, or a side is. */
    private static boolean looksUnbalanced(Problem problem) {
        double[] largest = new double[problem.size()];
        boolean unbalanced = false;
        for (Quadratic function : Functions.of(problem)) {
            Linear linear = function.linear();
            double most = 0;
            int stride = Problem.stride(function, largest.length);
            for (int k = 0; k < Functions.terms(function); k += k < linear.size() ? 1 : stride) {
                double size = Math.abs(Functions.coefficient(function, k));
                int i = k < linear.size() ? linear.variable(k) : function.first(k - linear.size());
                int j = k < linear.size() ? i : function.second(k - linear.size());
                largest[i] = Math.max(largest[i], size);
                largest[j] = Math.max(largest[j], size);
                most = Math.max(most, size);
                unbalanced |= k >= linear.size() && i == j && size < TINY_SQUARE;
            }
            unbalanced |= isFar(most);
        }
        for (double size : largest) {
            unbalanced |= isFar(size);
        }
        for (Constraint row : problem.rows()) {
            unbalanced |= isFar(row.lower()) || isFar(row.upper());
        }
        return unbalanced;
    }

    private static boolean isFar(double value) {
        return value != 0 && Double.isFinite(value) && Math.abs(Math.getExponent(value)) > FAR;
    }

    private double[] fit(double[] widths) {
        addTerms(problem.objective(), problem.size());
        int function = problem.size();
        for (Constraint row : problem.rows()) {
            double noise = Math.max(
                    CANCELLED_SIDE * addTerms(row.body(), ++function), TINY_SIDE * Functions.smallest(row.body()));
            // A narrow range far from zero tells the scale better than its sides do.
            double range = row.upper() - row.lower();
            range = range > TINY_SIDE * Math.max(Math.abs(row.lower()), Functions.smallest(row.body()))
                    ? range
                    : Double.POSITIVE_INFINITY;
            for (double side :
                    row.isEquality() ? new double[] {row.lower()} : new double[] {row.lower(), row.upper()}) {
                double size = Math.abs(side) > noise ? Math.min(range, Math.abs(side)) : 0;
                boolean mayMeanNone = !row.isEquality() && size > HUGE_SIDE * Functions.largest(row.body());
                add(function, none, none, size, mayMeanNone ? BOUND_WEIGHT : 1);
            }
        }
        for (int j = 0; j < problem.size(); j++) {
            add(none, j, none, widths[j] < NO_LIMIT ? 1 / widths[j] : 0, BOUND_WEIGHT);
            add(none, j, none, 1, USER_WEIGHT);
        }
        double[] solution = new double[none + 1];
        double[] robust = weights.clone();
        for (int round = 0; round < REWEIGHTINGS; round++) {
            improve(solution, robust);
            for (int t = 0; t < size; t++) {
                robust[t] = weights[t] / Math.max(1, Math.abs(logarithms[t] + sumAt(t, solution)) / OUTLIER);
            }
        }
        // With the user's units, and the best scale for each function.
        double[] asGiven = new double[none + 1];
        double[] counts = new double[none + 1];
        for (int t = 0; t < size; t++) {
            counts[unknowns[3 * t]]++;
            asGiven[unknowns[3 * t]] -= (logarithms[t] + asGiven[unknowns[3 * t]]) / counts[unknowns[3 * t]];
        }
        asGiven[none] = 0;
        return misfit(solution) < MUCH_BETTER * misfit(asGiven) ? solution : asGiven;
    }

    private double misfit(double[] solution) {
        double sum = 0;
        for (int t = 0; t < size; t++) {
            double miss = logarithms[t] + sumAt(t, solution);
            sum += weights[t] == 1 ? Math.abs(miss) : 0;
        }
        return sum;
    }

    /** Returns the size of the terms that centring moved into the function's constant. */
    private double addTerms(Quadratic body, int function) {
        for (int k = 0; k < body.size(); k++) {
            add(function, body.first(k), body.second(k), body.coefficient(k), 1);
            cancelled[body.first(k)] += Math.abs(body.coefficient(k) * origin[body.second(k)]);
            cancelled[body.second(k)] += Math.abs(body.coefficient(k) * origin[body.first(k)]);
        }
        double moved = 0;
        for (int k = 0; k < body.linear().size(); k++) {
            int j = body.linear().variable(k);
            double slope = Math.abs(body.linear().coefficient(k));
            add(function, j, none, slope > CANCELLED_SLOPE * cancelled[j] ? slope : 0, 1);
            moved += slope * Math.abs(origin[j]);
        }
        for (int k = 0; k < body.size(); k++) {
            cancelled[body.first(k)] = 0;
            cancelled[body.second(k)] = 0;
        }
        return moved;
    }

    private void add(int function, int first, int second, double value, double weight) {
        boolean isSide = first == none;
        if (value != 0 && Math.abs(value) < (isSide ? NO_LIMIT : Double.POSITIVE_INFINITY)) {
            unknowns[3 * size] = function;
            unknowns[3 * size + 1] = isSide || problem.integer()[first] ? none : first;
            unknowns[3 * size + 2] = second == none || problem.integer()[second] ? none : second;
            logarithms[size] = Math.getExponent(value);
            weights[size++] = weight;
        }
    }

    private double sumAt(int term, double[] values) {
        return values[unknowns[3 * term]] + values[unknowns[3 * term + 1]] + values[unknowns[3 * term + 2]];
    }

    private void spread(int term, double amount, double[] values) {
        for (int k = 3 * term; k < 3 * term + 3; k++) {
            values[unknowns[k]] += amount;
        }
        values[none] = 0;
    }

    /** Conjugate gradients on the normal equations, preconditioned by their diagonal. */
    private void improve(double[] solution, double[] weight) {
        double[] residual = new double[none + 1];
        double[] diagonal = new double[none + 1];
        for (int t = 0; t < size; t++) {
            spread(t, -weight[t] * (logarithms[t] + sumAt(t, solution)), residual);
            spread(t, weight[t], diagonal);
        }
        double[] direction = new double[none + 1];
        double[] image = new double[none + 1];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double norm = 0;
            for (int j = 0; j < none; j++) {
                norm += diagonal[j] > 0 ? residual[j] * residual[j] / diagonal[j] : 0;
            }
            if (norm < 1e-8) {
                return;
            }
            for (int j = 0; j < none; j++) {
                direction[j] = diagonal[j] > 0 ? residual[j] / diagonal[j] + norm / previous * direction[j] : 0;
            }
            Arrays.fill(image, 0);
            for (int t = 0; t < size; t++) {
                spread(t, weight[t] * sumAt(t, direction), image);
            }
            double length = norm / Kernels.dot(direction, image, none);
            if (!Double.isFinite(length)) {
                return;
            }
            Kernels.add(solution, length, direction, 0, none);
            Kernels.add(residual, -length, image, 0, none);
            previous = norm;
        }
    }
}
