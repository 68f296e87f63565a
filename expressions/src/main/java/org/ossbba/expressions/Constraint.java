package org.ossbba.expressions;

/**
 * A row of an {@link AlgebraicModel}, by which to ask for its value and its dual.
 *
 * @param index its position among the rows, from 0
 * @param name for messages
 */
public record Constraint(int index, String name) {}
