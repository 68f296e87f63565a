package org.ossbba.spatial.formulation;

import org.ossbba.engine.problem.Problem;

/** A technique's wish for columns of products that the problem lacks. The formulation keeps it for the technique to read. */
public interface ColumnRequest {
    /** Returns the given {@link Columns#pair pairs} with those that it wants. It is called once. */
    long[] extend(Problem problem, long[] pairs);
}
