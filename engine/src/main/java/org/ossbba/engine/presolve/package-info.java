/**
 * Turns the user's model into a well-conditioned, smaller problem with the same optimum. Each reduction is a {@link
 * org.ossbba.engine.presolve.Step}, and the steps in reverse order take a point back to the model.
 */
package org.ossbba.engine.presolve;
