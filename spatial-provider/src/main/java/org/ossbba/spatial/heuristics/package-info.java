/** The search for good feasible points. Each heuristic picks starts, and {@code LocalSearch} takes them to local optima. */
package org.ossbba.spatial.heuristics;
