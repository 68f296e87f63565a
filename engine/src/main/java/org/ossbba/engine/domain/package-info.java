/** A node's bounds with a trail for undoing, and their tightening by interval arithmetic. */
package org.ossbba.engine.domain;
