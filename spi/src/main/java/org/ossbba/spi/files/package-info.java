/** What the readers of all formats share: unpacking a file, and parsing its numbers. It is not for users. */
package org.ossbba.spi.files;
