/** The bounds on a box: a linear program with McCormick envelopes and cuts that stay valid under rounding, and the
 * semidefinite relaxation. */
package org.ossbba.spatial.relaxation;
