package org.ossbba.spatial.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** A linear equality times a variable: redundant in the model, but not once products are columns. */
record RltEquality(Constraint row, int variable) {
    private static final int MOST_ENTRIES = 30_000;

    /** Those that tie existing products together, and need few new ones. */
    static List<RltEquality> worthwhile(Problem problem, Columns columns) {
        List<RltEquality> found = new ArrayList<>();
        Set<Quadratic> known = new HashSet<>();
        for (Constraint row : problem.quadraticRows()) {
            known.add(row.body());
        }
        int[] present = new int[problem.size()];
        int entries = 0;
        for (Constraint row : problem.linearRows()) {
            if (entries >= MOST_ENTRIES) {
                break;
            }
            Linear terms = row.body().linear();
            List<Integer> candidates = new ArrayList<>();
            for (int k = 0; row.isEquality() && k < terms.size(); k++) {
                for (int j : columns.partners[terms.variable(k)]) {
                    if (present[j]++ == 0) {
                        candidates.add(j);
                    }
                }
                // The search itself is charged too, since it can be long and find nothing.
                entries += columns.partners[terms.variable(k)].length / 500;
            }
            for (int j : candidates) {
                int missing = terms.size() - present[j];
                if (missing == 0 || (missing == 1 && present[j] >= 2 && problem.isBounded(j))) {
                    RltEquality multiple = new RltEquality(row, j);
                    if (entries < MOST_ENTRIES && known.add(multiple.body())) {
                        found.add(multiple);
                        entries += terms.size();
                    }
                }
                present[j] = 0;
            }
        }
        return found;
    }

    static long[] withPairsOf(List<RltEquality> multiples, long[] pairs) {
        int count = pairs.length;
        for (RltEquality multiple : multiples) {
            count += multiple.row.body().linear().size();
        }
        long[] all = Arrays.copyOf(pairs, count);
        for (RltEquality multiple : multiples) {
            Linear terms = multiple.row.body().linear();
            for (int k = 0; k < terms.size(); k++) {
                all[--count] = Columns.pair(terms.variable(k), multiple.variable);
            }
        }
        return all;
    }

    /** A function that is zero at every feasible point. Its coefficients are the row's own, so nothing is rounded. */
    Quadratic body() {
        Linear terms = row.body().linear();
        Quadratic.Builder sum = Quadratic.builder().add(-row.lower(), variable);
        for (int k = 0; k < terms.size(); k++) {
            sum.add(terms.coefficient(k), terms.variable(k), variable);
        }
        return sum.build();
    }
}
