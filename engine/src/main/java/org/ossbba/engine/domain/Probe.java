package org.ossbba.engine.domain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ossbba.engine.problem.Problem;

/** Finds what interval arithmetic makes of fixing a binary. */
public final class Probe {
    private final boolean[] integer;
    private final Domain domain;
    private final IntervalPropagation intervals;
    private long work;

    /** The bounds of a variable. */
    public record Interval(double lower, double upper) {}

    /** @param tolerance a row that is missed by no more than this rules nothing out */
    public Probe(Problem problem, Domain domain, double tolerance) {
        this.domain = domain;
        integer = problem.integer();
        intervals = new IntervalPropagation(problem, domain, tolerance, false);
    }

    public boolean isBinary(int j) {
        return integer[j] && domain.lower(j) == 0 && domain.upper(j) == 1;
    }

    /** The variables whose bounds the value would change, or nothing if it is infeasible. The domain stays as it is. */
    public Optional<Map<Integer, Interval>> implications(int binary, boolean value) {
        int mark = domain.mark();
        boolean feasible = fix(binary, value);
        Map<Integer, Interval> implied = new LinkedHashMap<>();
        for (int place = mark; feasible && place < domain.mark(); place++) {
            int j = domain.variableAt(place);
            implied.put(j, new Interval(domain.lower(j), domain.upper(j)));
        }
        work += 100L * domain.changesSince(mark);
        domain.undo(mark);
        return feasible ? Optional.of(implied) : Optional.empty();
    }

    /** Narrows the domain, and returns whether anything is left. */
    public boolean fix(int binary, boolean value) {
        domain.setLower(binary, value ? 1 : 0);
        domain.setUpper(binary, value ? 1 : 0);
        return intervals.tightenFrom(binary, Double.POSITIVE_INFINITY);
    }

    public long work() {
        return work + intervals.work();
    }
}
