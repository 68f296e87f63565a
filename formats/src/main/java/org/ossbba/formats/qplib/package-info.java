/** The format of the QPLIB collection. */
package org.ossbba.formats.qplib;
