package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Finds linear rows that repeat others but for rounding, such as x + 2y = 3 beside 0.3333333x + 0.6666667y = 1. Taken
 * exactly, such a row cuts away most of what its author meant to allow, so it needs a share of the tolerance.
 */
final class RoundedRows {
    /** A row repeats others if they leave less than this share of it unexplained, but more than the doubles' rounding. */
    private static final double TYPED = 1e-5;

    private static final double EXACT = 1e-13;
    /** The elimination is dense, and must not show in the time of a short solve. */
    private static final long MOST_WORK = 1_000_000;

    private static final int MOST_ALIKE = 20;

    private final Problem problem;
    private final BitSet found = new BitSet();

    private RoundedRows(Problem problem) {
        this.problem = problem;
    }

    /** Returns the indices of the rows that repeat others. */
    static BitSet repeated(Problem problem) {
        RoundedRows rows = new RoundedRows(problem);
        rows.compareWithEqualities();
        rows.compareInPairs();
        return rows.found;
    }

    /**
     * Whether a row has numbers with many digits, and only integers, which cannot make up for their rounding: 0.3333333n
     * &gt;= 1 would rule out n = 3.
     *
     * @param onAnyVariables waives the second condition
     */
    static boolean looksRounded(Problem problem, Constraint row, boolean onAnyVariables) {
        boolean rounded = false;
        for (int k = 0; k < Functions.terms(row.body()); k++) {
            if (!onAnyVariables && !Functions.isOfIntegers(row.body(), k, problem.integer())) {
                return false;
            }
            rounded |= hasManyDigits(Functions.coefficient(row.body(), k));
        }
        return rounded || hasManyDigits(row.lower()) || hasManyDigits(row.upper());
    }

    private static boolean hasManyDigits(double value) {
        double shifted = value / TYPED / Math.min(1, Math.pow(10, Math.ceil(Math.log10(Math.abs(value)))));
        return Math.abs(shifted - Math.rint(shifted)) > EXACT * Math.abs(shifted);
    }

    private void compareWithEqualities() {
        int size = problem.size();
        long equalities = 0;
        for (Constraint row : problem.linearRows()) {
            equalities += row.isEquality() ? 1 : 0;
        }
        if (equalities == 0 || equalities * problem.linearRows().size() * size > MOST_WORK) {
            return;
        }
        double[] scales = columnScales();
        List<double[]> basis = new ArrayList<>();
        for (boolean ofEqualities : new boolean[] {true, false}) {
            for (int i = 0; i < problem.rows().size(); i++) {
                Constraint row = problem.rows().get(i);
                if (row.isEquality() == ofEqualities
                        && row.body().isLinear()
                        && row.body().linear().size() > 0) {
                    compare(i, scales, basis);
                }
            }
        }
    }

    /** Each variable's largest share of an equality, so that its unit does not matter; 0 if it is in none. */
    private double[] columnScales() {
        double[] scales = new double[problem.size()];
        for (Constraint row : problem.linearRows()) {
            Linear body = row.body().linear();
            double largest = row.isEquality() ? Functions.largest(row.body()) : 0;
            for (int k = 0; k < body.size() && largest > 0; k++) {
                scales[body.variable(k)] = Math.max(scales[body.variable(k)], Math.abs(body.coefficient(k)) / largest);
            }
        }
        return scales;
    }

    /** A vector's last entry is what the equalities make of its value. */
    private void compare(int index, double[] scales, List<double[]> basis) {
        Constraint row = problem.rows().get(index);
        Linear body = row.body().linear();
        int size = problem.size();
        double[] rest = new double[size + 1];
        for (int k = 0; k < body.size(); k++) {
            if (scales[body.variable(k)] == 0) {
                return;
            }
            rest[body.variable(k)] = body.coefficient(k) / scales[body.variable(k)];
        }
        double length = Math.sqrt(Kernels.dot(rest, rest, size));
        double left = Kernels.orthogonalise(
                rest, basis.toArray(new double[0][]), basis.size(), size, new double[basis.size()]);
        if (left > TYPED * length) {
            rest[size] += row.lower();
            Kernels.scale(rest, 1 / left, size + 1);
            if (row.isEquality()) {
                basis.add(rest);
            }
            return;
        }
        double miss = Math.max(row.lower() + rest[size], -rest[size] - row.upper());
        double scale = length + Math.abs(rest[size]);
        if (Math.abs(miss) < TYPED * scale && (left > 100 * EXACT * length || miss > 100 * EXACT * scale)) {
            found.set(index);
        }
    }

    /** Inequalities have no span, but one may repeat another, or face it so that the two are an equality. */
    private void compareInPairs() {
        Map<Long, List<Integer>> alike = new HashMap<>();
        for (int i = 0; i < problem.rows().size(); i++) {
            Quadratic body = problem.rows().get(i).body();
            long pattern = body.linear().size();
            for (int k = 0; k < body.linear().size(); k++) {
                pattern = 1_000_003 * pattern + body.linear().variable(k);
            }
            if (body.isLinear() && body.linear().size() > 1) {
                alike.putIfAbsent(pattern, new ArrayList<>());
                List<Integer> others = Objects.requireNonNull(alike.get(pattern));
                for (int other : others) {
                    if (meetButForRounding(problem.rows().get(i), problem.rows().get(other))) {
                        // Either may be the tighter.
                        found.set(i);
                        found.set(
                                other,
                                found.get(other) || !problem.rows().get(i).isEquality());
                    }
                }
                if (others.size() < MOST_ALIKE) {
                    others.add(i);
                }
            }
        }
    }

    private static boolean meetButForRounding(Constraint row, Constraint other) {
        Linear body = row.body().linear();
        Linear otherBody = other.body().linear();
        double ratio = body.coefficient(0) / otherBody.coefficient(0);
        double worst = body.size() == otherBody.size() ? 0 : 1;
        for (int k = 0; k < body.size() && worst < TYPED; k++) {
            boolean same = body.variable(k) == otherBody.variable(k);
            worst = same ? Math.max(worst, Math.abs(1 - ratio * otherBody.coefficient(k) / body.coefficient(k))) : 1;
        }
        double otherLower = ratio * (ratio > 0 ? other.lower() : other.upper());
        double otherUpper = ratio * (ratio > 0 ? other.upper() : other.lower());
        double lower = Math.max(row.lower(), otherLower);
        double upper = Math.min(row.upper(), otherUpper);
        double near = TYPED * Math.abs(body.coefficient(0));
        boolean faces = Math.abs(upper - lower) < near + TYPED * Math.abs(upper);
        boolean repeats = Math.abs(row.lower() - otherLower) < near + TYPED * Math.abs(otherLower)
                || Math.abs(row.upper() - otherUpper) < near + TYPED * Math.abs(otherUpper);
        double apart = Math.abs(Double.isFinite(row.upper()) ? row.upper() - otherUpper : row.lower() - otherLower);
        // The last digit of a side can cut off a whole point or an isolated one.
        boolean roundedSide = worst <= EXACT && apart > TYPED * near && apart < near;
        return roundedSide || (worst > EXACT && worst < TYPED && (faces || repeats));
    }
}
