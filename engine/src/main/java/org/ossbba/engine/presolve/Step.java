package org.ossbba.engine.presolve;

import org.ossbba.engine.problem.Problem;

/** An entry of the postsolve stack: a change of the variables, with the way from its problem back to the one before. */
interface Step {
    /** The problem after this step. */
    Problem problem();

    /** The earlier problem's point for one of this step's. */
    double[] restore(double[] point);

    /** The same for a direction from a point. */
    double[] restoreRay(double[] point, double[] ray);

    /** This step's point for one of the earlier problem. */
    double[] reduce(double[] point);

    /** Whether a variable that this step removed has to curve along a ray of its problem. */
    default boolean bends(double[] ray) {
        return false;
    }
}
