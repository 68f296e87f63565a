package org.ossbba.engine.convex;

/** Proposes a point and multipliers. Nothing that it says is trusted: {@link ConvexRelaxation} checks all of it. */
public interface ConvexSolver {
    /** What a step claims. */
    enum Claim {
        /** The point meets the box and the linear rows, and is optimal for a model of the problem. */
        MODEL_OPTIMUM,
        /** The point may be infeasible, but the multipliers could give a good bound or prove infeasibility. */
        ON_THE_WAY,
        /** The multipliers prove infeasibility, with the tangents that the step was given. */
        INFEASIBLE,
        UNBOUNDED,
        FAILED
    }

    /**
     * Improves the answer. The caller repeats this until the bound is good enough.
     *
     * @param tangents at the centre of the last step, of this request or the one before
     * @param step counted from 0 for each request
     */
    Claim step(Request request, Tangents tangents, int step);

    /** The most steps that are worth taking on one request. */
    int mostSteps();

    /** The variables' values. */
    double[] point();

    /** Where the functions should be linearised to go with the multipliers. */
    default double[] centre() {
        return point();
    }

    /** The weights of the rows in the Lagrangian; a positive one prices the upper side. */
    double[] multipliers();

    /** Forgets the warm start, and takes another solver's answer as a hint. */
    default void restartFrom(double[] point, double[] multipliers) {}

    /** Takes over what it can of the warm start of an idle solver of the same program. */
    default void startLike(ConvexSolver other) {}

    long iterations();

    /** Roughly the operations so far. */
    long work();
}
