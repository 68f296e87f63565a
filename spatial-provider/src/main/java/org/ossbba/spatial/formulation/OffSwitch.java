package org.ossbba.spatial.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;

/** While a binary has that value, every feasible point has a variable in this tiny interval. */
public record OffSwitch(int binary, boolean value, int variable, double lower, double upper) {
    private static final long MOST_WORK = 60_000_000;

    /** An interval with at most this share of its width left counts as switched off. */
    private static final double OFF = 1e-6;

    /** Probing: fixes each binary both ways, and sees which of the wanted variables interval arithmetic then fixes. */
    static List<OffSwitch> byProbing(Problem problem, BitSet wanted, Run run) {
        List<OffSwitch> found = new ArrayList<>();
        Domain domain = new Domain(problem.lower(), problem.upper());
        IntervalPropagation intervals = new IntervalPropagation(problem, domain, run.feasibilityTolerance() / 2, false);
        int[] seen = new int[problem.size()];
        for (int k = 0; k < 2 * problem.size() && intervals.work() < MOST_WORK; k++) {
            int j = k / 2;
            if (!problem.integer()[j] || domain.lower(j) != 0 || domain.upper(j) != 1) {
                continue;
            }
            run.clock().check();
            domain.setLower(j, k % 2);
            domain.setUpper(j, k % 2);
            boolean feasible = intervals.tightenFrom(j, Double.POSITIVE_INFINITY);
            for (int place = 0; feasible && place < domain.mark(); place++) {
                int i = domain.variableAt(place);
                double width = Math.min(1, problem.upper()[i] - problem.lower()[i]);
                if (wanted.get(i) && seen[i] != k + 1 && domain.upper(i) - domain.lower(i) <= OFF * width) {
                    seen[i] = k + 1;
                    found.add(new OffSwitch(j, k % 2 == 1, i, domain.lower(i), domain.upper(i)));
                }
            }
            domain.undo(0);
        }
        return found;
    }

    /** 1 where the binary has that value, and 0 where it has the other. */
    public double indicator(double[] point) {
        return value ? point[binary] : 1 - point[binary];
    }
}
