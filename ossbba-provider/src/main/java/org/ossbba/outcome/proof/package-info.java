/** The log that the search writes to, and how it becomes a certificate that is then checked. docs/certificates.md has the format. */
package org.ossbba.outcome.proof;
