/** Splits a quadratic into a convex form less the squares of its directions of negative curvature. */
package org.ossbba.engine.curvature;
