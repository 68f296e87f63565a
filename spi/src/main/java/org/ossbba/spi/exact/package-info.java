/** Arithmetic that loses no digits, shared with the bundled providers. Nothing here is public API. */
package org.ossbba.spi.exact;
