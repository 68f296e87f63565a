/** A search written down, for a checkpoint or for another process. docs/checkpoints.md gives the bytes. */
package org.ossbba.engine.store;
