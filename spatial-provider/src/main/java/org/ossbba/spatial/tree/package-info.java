/** The search itself: its boxes, the node loop of each relaxation, the choice between the two, and the list of techniques. */
package org.ossbba.spatial.tree;
