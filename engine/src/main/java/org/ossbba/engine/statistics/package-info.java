/** The calls, time and gain of each technique, and its off switch. */
package org.ossbba.engine.statistics;
