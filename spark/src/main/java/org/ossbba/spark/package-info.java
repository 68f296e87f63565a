/** One search on many machines. Start at {@link org.ossbba.spark.SparkSolver}. */
@org.jspecify.annotations.NullMarked
package org.ossbba.spark;
