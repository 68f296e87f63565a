/** Dense kernels and factorisations: sums of rows, Gram-Schmidt, Cholesky and Lanczos. */
package org.ossbba.engine.algebra;
