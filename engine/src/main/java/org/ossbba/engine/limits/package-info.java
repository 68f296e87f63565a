/** The clock and the budgets of work that long computations poll. */
package org.ossbba.engine.limits;
