package org.ossbba.engine.presolve;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Solves linear equalities for one of their variables, and puts that into the other rows, where this makes the problem
 * smaller. It also finds the rotated cone in x^2 + u^2 &lt;= v^2 with u = s - t and v = s + t.
 */
final class Aggregation implements Reduction {
    private static final int MOST_ROUNDS = 12;

    /** Rewriting a function with more would take longer than it saves. */
    private static final int MOST_PRODUCTS = 1000;

    /** A definition with coefficients beyond this or its inverse, or a constant beyond its cube, would lose digits. */
    private static final double LARGEST_RATIO = 100;

    @Override
    public String name() {
        return "aggregation";
    }

    @Override
    public Timing timing() {
        return Timing.LAST;
    }

    @Override
    public void apply(Draft draft) {
        BitSet refused = new BitSet();
        for (int round = 0;
                round < MOST_ROUNDS && draft.contradiction().isEmpty() && draft.settings.mayReduce();
                round++) {
            Problem problem = draft.problem();
            BitSet usedRows = new BitSet();
            Map<Integer, Linear> definitions = hasEqualities(problem) ? choose(problem, refused, usedRows) : Map.of();
            if (definitions.isEmpty()) {
                return;
            }
            Substitution substitution = new Substitution(problem, definitions, usedRows);
            refused.or(substitution.refused);
            if (substitution.refused.isEmpty()) {
                draft.push(substitution);
                draft.aggregated += definitions.size();
            }
        }
    }

    private static boolean hasEqualities(Problem problem) {
        for (Constraint row : problem.linearRows()) {
            if (row.isEquality()) {
                return true;
            }
        }
        return false;
    }

    /** No definition holds a variable that has one itself, so all can be put in at once. */
    private static Map<Integer, Linear> choose(Problem problem, BitSet refused, BitSet usedRows) {
        Occurrences occurrences = new Occurrences(problem);
        Map<Integer, Linear> definitions = new TreeMap<>();
        BitSet taken = (BitSet) refused.clone();
        BitSet defined = new BitSet();
        for (int i = 0; i < problem.rows().size(); i++) {
            Constraint row = problem.rows().get(i);
            Linear linear = row.body().linear();
            boolean usable = row.isEquality() && row.body().isLinear() && linear.size() > 1;
            for (int k = 0; k < linear.size() && usable; k++) {
                usable = !defined.get(linear.variable(k));
            }
            int place = usable ? bestPlace(problem, row, occurrences, taken) : -1;
            if (place >= 0) {
                definitions.put(linear.variable(place), solvedFor(row, place));
                defined.set(linear.variable(place));
                usedRows.set(i);
                for (int k = 0; k < linear.size(); k++) {
                    taken.set(linear.variable(k));
                }
            }
        }
        return definitions;
    }

    /** The place in a row of the variable that is easiest to remove, or -1. */
    private static int bestPlace(Problem problem, Constraint row, Occurrences occurrences, BitSet taken) {
        Linear linear = row.body().linear();
        double largest = Functions.largest(row.body());
        int best = -1;
        long least = Long.MAX_VALUE;
        int tries = 0;
        for (int k = 0; k < linear.size() && tries < 4; k++) {
            int j = linear.variable(k);
            long others = occurrences.linear[j] - 1L;
            long rank = others + 1000L * occurrences.products[j] + (problem.integer()[j] ? 1_000_000 : 0);
            double pivot = Math.abs(linear.coefficient(k));
            boolean candidate = !taken.get(j)
                    && rank < least
                    && problem.lower()[j] < problem.upper()[j]
                    && (linear.size() - 1) * others <= linear.size() + others
                    && (!problem.integer()[j] || linear.size() == 2)
                    && pivot * LARGEST_RATIO >= largest
                    && Math.abs(row.lower()) <= Math.pow(LARGEST_RATIO, 3) * pivot;
            if (candidate) {
                tries++;
                if (mayDefine(problem, j, solvedFor(row, k), occurrences)) {
                    best = k;
                    least = rank;
                }
            }
        }
        return best;
    }

    private static boolean mayDefine(Problem problem, int j, Linear value, Occurrences occurrences) {
        boolean keepsProducts = value.constant() == 0
                && occurrences.products[j] < MOST_PRODUCTS
                && (value.size() == 1
                        || (value.size() == 2 && occurrences.products[j] == 2 && occurrences.linear[j] == 1));
        if (occurrences.products[j] > 0 && !keepsProducts) {
            return false;
        }
        if (value.size() > 1) {
            double[] range = IntervalPropagation.range(value.toQuadratic(), problem.lower(), problem.upper());
            return range[0] >= problem.lower()[j] && range[1] <= problem.upper()[j];
        }
        double ratio = Math.abs(value.coefficient(0));
        return problem.integer()[j]
                ? problem.integer()[value.variable(0)] && ratio == 1 && value.constant() == Math.rint(value.constant())
                : ratio * LARGEST_RATIO >= 1;
    }

    private static Linear solvedFor(Constraint row, int place) {
        Linear linear = row.body().linear();
        double pivot = linear.coefficient(place);
        Linear.Builder value = Linear.builder().constant(row.lower() / pivot);
        for (int k = 0; k < linear.size(); k++) {
            value.add(k == place ? 0 : -linear.coefficient(k) / pivot, linear.variable(k));
        }
        return value.build();
    }

    /** How often each variable stands in a linear term, and as a factor. A factor in a large function counts for many. */
    private static final class Occurrences {
        final int[] linear;
        final int[] products;

        Occurrences(Problem problem) {
            linear = new int[problem.size()];
            products = new int[problem.size()];
            for (Quadratic function : Functions.of(problem)) {
                for (int k = 0; k < function.linear().size(); k++) {
                    linear[function.linear().variable(k)]++;
                }
                int weight = function.size() > MOST_PRODUCTS ? MOST_PRODUCTS : 1;
                for (int k = 0; k < function.size(); k++) {
                    products[function.first(k)] += weight;
                    products[function.second(k)] += weight;
                }
            }
        }
    }
}
