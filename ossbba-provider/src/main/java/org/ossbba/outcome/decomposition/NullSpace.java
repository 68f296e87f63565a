package org.ossbba.outcome.decomposition;

import java.util.Optional;
import org.ossbba.engine.curvature.Direction;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.spi.Quadratic;

/**
 * Rewrites the objective so that it has curvature only within the null space of the equalities, where there is never
 * more negative curvature and often less. It adds multiples of the equalities, so its values on them do not change.
 */
public final class NullSpace extends Reformulation<SplitObjective> {
    /** It turns squares of single variables into dense ones, which pays only if it leaves at most this share. */
    private static final double FEWER_THAN_AXES = 0.7;

    private static final double MOST_GROWTH = 1e7;
    private static final double WIDEST = 1e3;

    private final Clock clock;

    public NullSpace(Run run) {
        super("null-space", run);
        clock = run.clock();
    }

    /** Where there are equalities it has the last word, even if that is the given split. */
    @Override
    protected Optional<SplitObjective> rewrite(SplitObjective given) {
        Problem problem = given.problem();
        Quadratic projected = given.split().directions().isEmpty()
                ? null
                : EqualityBasis.objectiveOf(problem).orElse(null);
        if (projected == null) {
            return Optional.empty();
        }
        Split split = Split.of(projected, 1, problem.lower(), problem.upper(), clock);
        boolean pays = isBetter(split, given.split()) && !drowns(projected, given.function(), problem);
        double neglected = split.neglected() + EqualityBasis.rounding(problem);
        return Optional.of(pays ? new SplitObjective(problem, projected, split, neglected) : given);
    }

    /** Equalities can mix a heavy term into light ones, whose curvature would then count as rounding. */
    private static boolean drowns(Quadratic projected, Quadratic objective, Problem problem) {
        return sizeOf(projected, problem, false) > MOST_GROWTH * sizeOf(objective, problem, true);
    }

    /** What the terms of degree two can change within the bounds: all, or only those that may curve downwards. */
    private static double sizeOf(Quadratic function, Problem problem, boolean downwardsOnly) {
        double sum = 0;
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            double widths = Math.min(WIDEST, problem.upper()[i] - problem.lower()[i])
                    * Math.min(WIDEST, problem.upper()[j] - problem.lower()[j]);
            sum += downwardsOnly && i == j && function.coefficient(k) > 0
                    ? 0
                    : Math.abs(function.coefficient(k)) * widths;
        }
        return sum;
    }

    private static boolean isBetter(Split projected, Split plain) {
        int axes = 0;
        for (Direction direction : plain.directions()) {
            axes += direction.form().size() <= 2 ? 1 : 0;
        }
        int before = plain.directions().size();
        return projected.directions().size() <= (2 * axes > before ? FEWER_THAN_AXES * before : before);
    }
}
