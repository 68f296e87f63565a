/** A model's nonlinear parts as its author wrote them, and their values at a point. */
package org.ossbba.expressions.tree;
