/** Branch-and-bound over any kind of region: the tree and its worker pool, the loop at a node, and searches of subtrees. */
package org.ossbba.engine.search;
