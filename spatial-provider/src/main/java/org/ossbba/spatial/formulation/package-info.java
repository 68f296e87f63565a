/** The problem as the relaxations see it: a column for each product, sums of squares, RLT equalities and what is discrete. */
package org.ossbba.spatial.formulation;
