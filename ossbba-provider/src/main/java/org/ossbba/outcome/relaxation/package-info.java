/** The bounds on a box: by secants with a convex solve, or by the planes of earlier solves. */
package org.ossbba.outcome.relaxation;
