package org.ossbba.outcome.choice;

/**
 * What the {@link Rule} needs to know of a presolved problem.
 *
 * @param rank r, the number of directions of negative curvature in all its functions
 * @param products the terms of degree two in the functions that have such directions, or were not counted
 * @param uncounted whether some function was too large to split in the time that a rating may take
 * @param unboundedSquares whether a variable in those products lacks a bound
 */
public record Shape(
        int variables,
        int integers,
        int rank,
        long products,
        int objectiveProducts,
        boolean curvedRows,
        boolean nonConvexRows,
        boolean unboundedSquares,
        boolean uncounted) {}
