/** The five kinds of technique that a node runs: propagator, relaxation, separator, heuristic and branching rule. */
package org.ossbba.engine.technique;
