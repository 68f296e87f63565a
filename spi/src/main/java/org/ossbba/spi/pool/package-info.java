/** Several answers to one model. It is no part of the API. */
package org.ossbba.spi.pool;
