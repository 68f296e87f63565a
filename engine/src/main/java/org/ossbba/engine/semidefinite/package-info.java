/** Shor's semidefinite relaxation with RLT and triangle inequalities, solved on a thin factor and bounded safely. */
package org.ossbba.engine.semidefinite;
