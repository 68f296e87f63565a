package org.ossbba.outcome.proof;

import java.util.List;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;

/**
 * Where the search tells each step that its bound rests on. The usual log does nothing. That of a certificate writes the
 * steps down, and throws {@link NoCertificate} at one that the checker could not repeat.
 */
public interface ProofLog {
    ProofLog NONE = new ProofLog() {};

    /** Whether the steps are written down. The search then leaves out the techniques that the format has no step for. */
    default boolean isKept() {
        return false;
    }

    /** What is left of a relaxation's bound. A slope that it took for rounding is an assumption, which a proof cannot make. */
    default double admitted(double bound, ConvexRelaxation relaxation, Run run) {
        if (relaxation.leaks() && isKept()) {
            return Double.NEGATIVE_INFINITY;
        }
        if (relaxation.leaks()) {
            run.assumeFlat();
        }
        return bound;
    }

    /** The problem that is searched, before anything else. */
    default void problem(Problem given) {}

    /** The split of each side of its quadratic rows. Returns those that may be used to derive missing bounds. */
    default List<RowSide> sides(List<RowSide> sides) {
        return sides;
    }

    /** That many solves for missing bounds follow. */
    default void beginBounds(int solves) {}

    /**
     * The relaxation has maximised the sum of some variables towards their missing ends.
     *
     * @param ends 2j is the lower end of variable j, and 2j + 1 its upper end
     * @param greatest infinite if there is no bound, or no point; that is then the last of these solves
     */
    default void bound(List<Integer> ends, double greatest, ConvexRelaxation relaxation) {}

    /** All missing bounds are found. Returns how much wider they must be made, to hold the checker's. */
    default double endBounds(double leak, double radius) {
        return 0;
    }

    /** The split of the objective. */
    default void split(OutcomeSpace space) {}

    /** Whether the search may use the lifted bound, after the split. */
    default boolean admitsLifted() {
        return true;
    }

    /** The search starts a second tree from the first box, and the better of their bounds counts. Returns that box. */
    default Box restart(Box root) {
        return root;
    }

    /** The log of one thread's relaxations, after the split. */
    default BoxLog forThread(Run run) {
        return BoxLog.NONE;
    }

    /**
     * The search has ended with this bound.
     *
     * @param finished false if a limit or a failure ended it
     */
    default void end(double bound, boolean finished) {}
}
