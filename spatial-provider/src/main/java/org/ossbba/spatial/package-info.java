/** The {@code spatial} provider: branch-and-cut on the variables. Start at {@code tree}, whose {@code Techniques} lists the rest. */
package org.ossbba.spatial;
