/** The problem as the searches see it: minimised, immutable and in flat arrays. */
package org.ossbba.engine.problem;
