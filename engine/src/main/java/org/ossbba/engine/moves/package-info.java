/** Local search that moves single variables, and so needs no linear program or factorisation. */
package org.ossbba.engine.moves;
