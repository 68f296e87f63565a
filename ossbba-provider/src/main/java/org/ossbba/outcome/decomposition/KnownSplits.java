package org.ossbba.outcome.decomposition;

import java.util.IdentityHashMap;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Quadratic;

/** The splits that rating a model has made, which its solve would otherwise make again. */
public final class KnownSplits {
    private final Problem problem;
    private final IdentityHashMap<Quadratic, Split> ofFunctions = new IdentityHashMap<>();
    private final IdentityHashMap<Quadratic, Split> ofNegatives = new IdentityHashMap<>();
    private final Clock clock;

    public KnownSplits(Problem problem, Clock clock) {
        this.problem = problem;
        this.clock = clock;
    }

    /** Those that the run's monitor remembers, if they are of this very problem. */
    @SuppressWarnings("ReferenceEquality")
    public static KnownSplits of(Problem problem, Run run) {
        KnownSplits known = new KnownSplits(problem, run.clock());
        KnownSplits rated = run.monitor().recall(KnownSplits.class).orElse(null);
        if (rated != null && rated.problem == problem) {
            known.ofFunctions.putAll(rated.ofFunctions);
            known.ofNegatives.putAll(rated.ofNegatives);
        }
        return known;
    }

    public Problem problem() {
        return problem;
    }

    /** Splits one of the problem's functions, or with the sign -1 its negative. */
    public Split of(Quadratic function, int sign) {
        IdentityHashMap<Quadratic, Split> splits = sign > 0 ? ofFunctions : ofNegatives;
        Split split = splits.get(function);
        if (split == null) {
            split = Split.of(function, sign, problem.lower(), problem.upper(), clock);
            splits.put(function, split);
        }
        return split;
    }
}
