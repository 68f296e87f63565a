package org.ossbba.engine.presolve;

import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.statistics.Statistics;

/**
 * What all the passes of one presolve share.
 *
 * @param tolerance a miss up to this is not taken for infeasibility
 * @param clock once it says stop, presolve leaves out whatever it can, and the search will not start
 */
record Settings(Reading reading, double tolerance, Clock clock, Statistics statistics) {
    boolean mayReduce() {
        return reading.reduce() && !clock.getAsBoolean();
    }
}
