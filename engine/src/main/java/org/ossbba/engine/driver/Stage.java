package org.ossbba.engine.driver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.presolve.Reading;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.store.Fingerprint;

/** The notes in a journal that say which problem the driver was searching. */
final class Stage {
    private static final String READING = "reading";
    private static final String ENDED = "ended";
    private static final String NO_EXACT_POINT = "no exact point";
    private static final String CENTRE = "centre";
    private static final String LOWER = "radius/lower";
    private static final String UPPER = "radius/upper";

    private static final String OF = "radius/problem";

    private Stage() {}

    /** Starts the journal again, for another reading of the model. */
    static void noteReading(Journal journal, Reading reading, int centrings, boolean lacksExactPoint) {
        journal.clear();
        if (lacksExactPoint) {
            journal.note(NO_EXACT_POINT);
        }
        journal.note(READING, reading.dropHugeBounds() ? 1 : 0, reading.widening(), centrings);
        double[] centre = reading.centre();
        if (centre != null) {
            journal.note(CENTRE, centre);
        }
    }

    /** The reading, unless it is the first. */
    static @Nullable Reading reading(Journal journal) {
        double[] noted = journal.recall(READING);
        return noted == null ? null : new Reading(true, noted[0] != 0, noted[1], journal.recall(CENTRE));
    }

    static boolean lacksExactPoint(Journal journal) {
        return journal.recall(NO_EXACT_POINT) != null;
    }

    static int centrings(Journal journal) {
        double[] noted = journal.recall(READING);
        return noted == null ? 0 : (int) noted[2];
    }

    /** Notes a verdict that needs no further comparison within the tolerance. */
    static void noteEnd(Run run) {
        run.journal().note(ENDED, run.isSettled() ? 1 : 0);
    }

    /** Whether an earlier process came to a verdict that holds under this one's gaps too. */
    static boolean hasEnded(Run run) {
        double[] noted = run.journal().recall(ENDED);
        run.journal().note(ENDED, 0);
        return noted != null && noted[0] != 0 && run.isSettled();
    }

    /** Notes a finite box that holds every point better than the incumbent. */
    static void noteRadius(Run run, Problem bounded) {
        run.journal().note(LOWER, bounded.lower());
        run.journal().note(UPPER, bounded.upper());
        run.journal().note(OF, identity(run));
    }

    /** The problem within that box, if the search had come so far. */
    static @Nullable Problem withinRadius(Run run) {
        double[] lower = run.journal().recall(LOWER);
        double[] upper = run.journal().recall(UPPER);
        return lower == null || upper == null || !Arrays.equals(run.journal().recall(OF), identity(run))
                ? null
                : run.presolve().problem().withBounds(lower, upper);
    }

    /** The box means nothing in the variables of another presolve. */
    private static double[] identity(Run run) {
        return run.journal().isKept()
                ? Fingerprint.of(run.presolve().problem().toModel(), List.of())
                        .chars()
                        .asDoubleStream()
                        .toArray()
                : new double[0];
    }
}
