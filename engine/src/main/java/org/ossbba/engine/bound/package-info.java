/** Weak duality with its rounding. Every bound that the solver reports is the least value of a {@code Plane}. */
package org.ossbba.engine.bound;
