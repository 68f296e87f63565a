/** Turns the user's model into a well-conditioned, smaller problem with the same optimum. {@code Conditioning} chooses the
 * variables, their origin and their units; each {@code Reduction} in {@code Reductions.ALL} then has its turn; and the {@code
 * Postsolve} stack takes a point back to the model. */
package org.ossbba.engine.presolve;
