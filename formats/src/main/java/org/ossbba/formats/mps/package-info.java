/** The MPS format, fixed and free, with its quadratic sections, special ordered sets and indicators. */
package org.ossbba.formats.mps;
