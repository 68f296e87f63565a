package org.ossbba.spatial.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.Probe;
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
        Probe probe = new Probe(problem, new Domain(problem.lower(), problem.upper()), run.feasibilityTolerance() / 2);
        for (int k = 0; k < 2 * problem.size() && probe.work() < MOST_WORK; k++) {
            if (!probe.isBinary(k / 2)) {
                continue;
            }
            run.clock().check();
            for (Map.Entry<Integer, Probe.Interval> implied :
                    probe.implications(k / 2, k % 2 == 1).orElse(Map.of()).entrySet()) {
                int i = implied.getKey();
                Probe.Interval left = implied.getValue();
                double width = Math.min(1, problem.upper()[i] - problem.lower()[i]);
                if (wanted.get(i) && left.upper() - left.lower() <= OFF * width) {
                    found.add(new OffSwitch(k / 2, k % 2 == 1, i, left.lower(), left.upper()));
                }
            }
        }
        return found;
    }

    /** 1 where the binary has that value, and 0 where it has the other. */
    public double indicator(double[] point) {
        return value ? point[binary] : 1 - point[binary];
    }
}
