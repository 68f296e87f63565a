package org.ossbba.engine.run;

import java.util.List;
import org.ossbba.engine.limits.Clock;

/** Other processes that search subtrees. All that passes between them is bytes, and a task may be run more than once. */
public interface Cluster {
    /** How many tasks a round should have just now. */
    int tasks();

    /** The longest that a task should search. */
    double mostSeconds();

    /**
     * Runs a round, and returns an answer for each task. Any exception means that none of them counts.
     *
     * @param assignment the same array for all rounds of one tree
     * @throws org.ossbba.engine.limits.Stopped if the clock says so first
     */
    List<byte[]> run(byte[] assignment, List<byte[]> tasks, Clock clock);
}
