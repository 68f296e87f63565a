/** The way from a model to a result, whatever the method: presolve, search, unbounded directions, polishing and duals. */
package org.ossbba.engine.driver;
