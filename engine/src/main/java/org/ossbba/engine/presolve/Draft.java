package org.ossbba.engine.presolve;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.statistics.Tally;

/** A problem while the reductions work on it, with the way back and what they have found out. */
final class Draft {
    final Settings settings;

    /** The most that 1 in a row of the problem is in the units of the model. */
    double largestRowUnit = 1;

    final Postsolve postsolve = new Postsolve();
    /** The variables that follow from the others, and so are fixed here. */
    final BitSet defined = new BitSet();
    /** Those of them that a quadratic row defines. */
    final BitSet definedByRow = new BitSet();

    /** The number of variables that were replaced by linear functions of others. */
    int aggregated;

    private Problem problem;
    private @Nullable String contradiction;
    private boolean relaxed;

    Draft(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
    }

    /** Runs the reductions of the passes, or else those that come last. */
    void reduce(boolean last) {
        for (Reduction reduction : Reductions.ALL) {
            if (reduction.timing() == Reduction.Timing.ALWAYS) {
                if (!last) {
                    reduction.apply(this);
                }
            } else if (last == (reduction.timing() == Reduction.Timing.LAST)) {
                runIfAllowed(reduction);
            }
        }
    }

    private void runIfAllowed(Reduction reduction) {
        Tally tally = settings.statistics().open(reduction.name(), Role.PRESOLVE);
        if (tally.isEnabled() && settings.mayReduce()) {
            Problem before = problem;
            long start = tally.start();
            reduction.apply(this);
            tally.stop(start, changesFrom(before));
        }
    }

    /** Counts removed variables and rows, and else moved bounds and sides. */
    private int changesFrom(Problem before) {
        int removedVariables = before.size() - problem.size();
        int removedRows = before.rows().size() - problem.rows().size();
        int changes = Math.abs(removedVariables) + Math.abs(removedRows);
        for (int j = 0; j < before.size() && removedVariables == 0; j++) {
            changes += before.lower()[j] != problem.lower()[j] || before.upper()[j] != problem.upper()[j] ? 1 : 0;
        }
        for (int i = 0; i < before.rows().size() && removedRows == 0; i++) {
            Constraint old = before.rows().get(i);
            Constraint row = problem.rows().get(i);
            changes += old.lower() != row.lower() || old.upper() != row.upper() ? 1 : 0;
        }
        return changes;
    }

    Problem problem() {
        return problem;
    }

    /** Goes on with a problem whose points need no way back. */
    void replace(Problem next) {
        problem = next;
    }

    /** The same with one that has more points than the model. */
    void relax(Problem next) {
        problem = next;
        relaxed = true;
    }

    void push(Step step) {
        postsolve.push(step);
        problem = step.problem();
    }

    boolean isRelaxed() {
        return relaxed;
    }

    /** Records in a sentence why no point is feasible. */
    void contradict(String sentence) {
        contradiction = sentence;
    }

    Optional<String> contradiction() {
        return Optional.ofNullable(contradiction);
    }
}
