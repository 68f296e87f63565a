/** The {@code ossbba} provider: branch-and-bound over the directions of negative curvature alone. In the paper's order:
 * {@code decomposition} splits the objective, {@code propagation} finds the first box, and {@code simplices} has the steps of
 * the published search. The faster search over {@code boxes} shares the first two. {@code search} ties them together. */
package org.ossbba.outcome;
