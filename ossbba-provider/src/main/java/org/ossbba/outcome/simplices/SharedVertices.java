package org.ossbba.outcome.simplices;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;

/** Remembers the vertices, since neighbouring simplices meet at the same midpoints. */
final class SharedVertices extends Technique {
    private static final int MOST_REMEMBERED = 200_000;

    private final Map<DoubleBuffer, Vertex> solved = new HashMap<>();

    SharedVertices(Run run) {
        super("shared-vertices", Role.REFORMULATION, Schedule.Fixed.ALWAYS, run);
    }

    @Nullable
    Vertex recall(double[] lambda) {
        if (!isEnabled()) {
            return null;
        }
        long start = tally.start();
        Vertex vertex = solved.get(DoubleBuffer.wrap(lambda));
        tally.stop(start, vertex != null);
        return vertex;
    }

    void remember(Vertex vertex) {
        if (solved.size() == MOST_REMEMBERED) {
            solved.clear();
        }
        solved.put(DoubleBuffer.wrap(vertex.lambda), vertex);
    }
}
