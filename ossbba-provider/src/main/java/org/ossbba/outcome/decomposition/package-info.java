/** Writes each function as a convex one less squares of outcomes, with as few outcomes as can be had. */
package org.ossbba.outcome.decomposition;
