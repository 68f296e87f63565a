/** The exact rewriting into a quadratic model: trees become sums of monomials, and those become variables and rows. */
package org.ossbba.expressions.rewrite;
