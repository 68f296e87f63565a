/** The simplex method, primal and dual, with warm starts. No bound trusts its answers. */
package org.ossbba.engine.lp;
