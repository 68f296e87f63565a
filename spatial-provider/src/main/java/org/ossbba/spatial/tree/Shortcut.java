package org.ossbba.spatial.tree;

import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;

/** A search of its own kind, which may settle the run before the usual tree starts. */
abstract class Shortcut extends Technique {
    Shortcut(String name, Run run) {
        super(name, Role.REFORMULATION, Schedule.Fixed.AT_ROOT, run);
    }

    /** Leaves its points and its bound in the run. */
    abstract void search();
}
