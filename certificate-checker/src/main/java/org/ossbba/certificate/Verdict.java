package org.ossbba.certificate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Solution;

/**
 * What a certificate proved. The bound holds for every exactly feasible point, whereas the point is feasible only within
 * the tolerance. So the exact optimum need not lie between the bound and the point's value.
 */
public final class Verdict {
    /** The kinds of claim. */
    public enum Kind {
        /** A bound, and a point whose value is within the allowed gap of it. */
        OPTIMAL,
        /** A bound, with no point or with one whose value is further from it, on either side. */
        BOUND,
        /** No point is exactly feasible. There may still be one that is feasible within the tolerance. */
        INFEASIBLE,
        /** A point, and a ray from it along which no violation grows and the objective improves without end. */
        UNBOUNDED
    }

    private final Kind kind;
    private final double bound;
    private final @Nullable Solution solution;
    private final long leaves;

    Verdict(Kind kind, double bound, @Nullable Solution solution, long leaves) {
        this.kind = kind;
        this.bound = bound;
        this.solution = solution;
        this.leaves = leaves;
    }

    /** Returns what kind of claim was proved. */
    public Kind kind() {
        return kind;
    }

    /** Returns a value that no feasible point beats, in the user's sense. It is infinite if there is no optimum. */
    public double bound() {
        return bound;
    }

    /** Returns the point that was checked, if there is one. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** Returns the number of boxes that cover the first region, the parts cut away included. */
    public long leaves() {
        return leaves;
    }

    @Override
    public String toString() {
        return kind + ": " + (solution == null ? "" : "objective " + solution.objective() + ", ") + "bound " + bound;
    }
}
