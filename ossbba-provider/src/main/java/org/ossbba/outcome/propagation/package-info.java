/** Bound tightening: missing bounds and the ranges of the outcomes by optimisation, and reduced costs at each node. */
package org.ossbba.outcome.propagation;
