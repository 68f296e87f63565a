package org.ossbba.engine.presolve;

import org.ossbba.engine.problem.Problem;

/** One reduction that changed the variables, with the way from its problem back to the one before. */
interface Step {
    /** The problem after this step. */
    Problem problem();

    /** The earlier problem's point for one of this step's. */
    double[] restore(double[] point);

    /** The same for a direction from a point. */
    double[] restoreRay(double[] point, double[] ray);

    /** This step's point for one of the earlier problem. */
    double[] reduce(double[] point);
}
