/** Whether this provider takes a model, how it rates it against the others, and which strategy it uses. */
package org.ossbba.outcome.choice;
