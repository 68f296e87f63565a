/** The way back: a point is checked on the author's own functions, and reported in their terms. */
package org.ossbba.expressions.answer;
