/** From a presolved problem to a finished tree, with or without a certificate. */
package org.ossbba.outcome.search;
