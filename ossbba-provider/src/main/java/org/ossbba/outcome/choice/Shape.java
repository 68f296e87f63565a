package org.ossbba.outcome.choice;

import org.ossbba.spi.Text;

/**
 * What the {@link Rule} needs to know of a presolved problem.
 *
 * @param rank r, the number of directions of negative curvature in all its functions
 * @param products the terms of degree two in the functions that have such directions, or were not counted
 * @param uncounted whether some function was too large to split in the time that a rating may take
 * @param separable whether the objective has no product of two different variables
 * @param unboundedSquares whether a variable in those products lacks a bound
 */
record Shape(
        int variables,
        int integers,
        int quadraticRows,
        int rank,
        long products,
        int objectiveProducts,
        boolean separable,

        boolean nonConvexRows,
        boolean unboundedSquares,
        boolean uncounted) {
    /** A clause for the log. */
    String describe() {
        if (uncounted) {
            return "its " + products + " products are too many to count their directions of negative curvature";
        }
        return (rank == 0 ? "no" : Text.count(rank, "direction") + " of") + " negative curvature"
                + (nonConvexRows ? " in " + Text.count(products, "product") : "")
                + (integers == 0 ? "" : " and " + Text.count(integers, "integer"));
    }
}
