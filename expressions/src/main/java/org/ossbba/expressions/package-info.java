/** Models with quotients, roots, absolute values and logic, which are solved by rewriting them exactly as quadratic ones. */
package org.ossbba.expressions;
