/** Solvers for convex programs, and the relaxation that turns their untrusted answers into safe bounds. */
package org.ossbba.engine.convex;
