/** The rules that propose splits, and reliability branching, which chooses among them. */
package org.ossbba.spatial.branching;
