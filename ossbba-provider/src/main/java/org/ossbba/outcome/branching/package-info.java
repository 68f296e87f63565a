/** The rules that choose where to split a box, and the making of its parts. */
package org.ossbba.outcome.branching;
