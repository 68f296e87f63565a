/** The paper's algorithm over simplices, step by step, and the same with four savings. */
package org.ossbba.outcome.simplices;
