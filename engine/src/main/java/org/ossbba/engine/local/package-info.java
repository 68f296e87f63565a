/** A local solver for non-convex problems. Its points are only candidates. */
package org.ossbba.engine.local;
