/** Bound tightening: by intervals (FBBT), by monotonicity, by reduced costs and by optimisation (OBBT). */
package org.ossbba.spatial.propagation;
