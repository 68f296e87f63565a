/** The search for good feasible points from the relaxation's own. */
package org.ossbba.outcome.heuristics;
