/** What the formats share: bytes and lines on the way in, a draft of the model, and portable names on the way out. */
package org.ossbba.formats.text;
