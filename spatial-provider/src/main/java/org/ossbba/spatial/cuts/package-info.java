/** The separators, one to a class, and the selection of the deepest cuts. */
package org.ossbba.spatial.cuts;
