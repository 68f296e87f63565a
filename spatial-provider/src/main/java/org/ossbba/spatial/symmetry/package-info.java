/** Finds permutations of the variables that leave a problem as it is, and keeps the search to one of its equal copies. */
package org.ossbba.spatial.symmetry;
