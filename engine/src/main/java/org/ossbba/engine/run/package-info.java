/** One search's state: its best point, its bound and its work, and the check of each point on the user's model. */
package org.ossbba.engine.run;
