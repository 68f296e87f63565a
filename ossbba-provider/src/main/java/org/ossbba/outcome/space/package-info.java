/** The outcome space: the axes that the search branches on, and boxes in it. */
package org.ossbba.outcome.space;
