/** Writes models and solutions. The readers are found by {@link org.ossbba.expressions.ModelReader#find}. */
package org.ossbba.formats;
