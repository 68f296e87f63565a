package org.ossbba.engine.presolve;

import java.util.Map;
import java.util.Optional;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.Probe;
import org.ossbba.engine.problem.Problem;

/** Fixes each binary both ways and propagates. A way that fails fixes it, and else the wider of each two bounds holds. */
final class Probing implements Reduction {
    private static final long MOST_WORK = 40_000_000;
    private static final int MOST_IDLE = 300;

    /** A derived bound makes vertices degenerate, so it must take this share off. */
    private static final double WORTHWHILE = 0.05;

    @Override
    public String name() {
        return "probing";
    }

    @Override
    public Timing timing() {
        return Timing.LAST;
    }

    @Override
    public void apply(Draft draft) {
        Problem problem = draft.problem();
        if (!problem.hasIntegers()
                || problem.rows().isEmpty()
                || draft.contradiction().isPresent()) {
            return;
        }
        Domain domain = new Domain(problem.lower(), problem.upper());
        Probe probe = new Probe(problem, domain, draft.settings.tolerance());
        int idle = 0;
        for (int j = 0;
                j < problem.size() && probe.work() < MOST_WORK && idle < MOST_IDLE && draft.settings.mayReduce();
                j++) {
            if (probe.isBinary(j)) {
                int mark = domain.mark();
                if (!tighten(j, probe, domain)) {
                    draft.contradict("No value of " + problem.names().get(j) + " meets all rows and bounds.");
                    return;
                }
                idle = domain.changesSince(mark) > 0 ? 0 : idle + 1;
            }
        }
        draft.replace(problem.withBounds(domain.lowers(), domain.uppers()));
    }

    private static boolean tighten(int j, Probe probe, Domain domain) {
        Optional<Map<Integer, Probe.Interval>> atZero = probe.implications(j, false);
        Optional<Map<Integer, Probe.Interval>> atOne = probe.implications(j, true);
        if (atZero.isEmpty() || atOne.isEmpty()) {
            return (atZero.isPresent() || atOne.isPresent()) && probe.fix(j, atOne.isPresent());
        }
        for (Map.Entry<Integer, Probe.Interval> implied : atZero.get().entrySet()) {
            int i = implied.getKey();
            Probe.Interval other = atOne.get().get(i);
            if (other != null) {
                double lower = Math.min(implied.getValue().lower(), other.lower());
                double upper = Math.max(implied.getValue().upper(), other.upper());
                if (upper - lower < (1 - WORTHWHILE) * (domain.upper(i) - domain.lower(i))) {
                    domain.setLower(i, lower);
                    domain.setUpper(i, upper);
                }
            }
        }
        return true;
    }
}
