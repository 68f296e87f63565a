/** The node loop over boxes, and the list of its techniques. */
package org.ossbba.outcome.boxes;
