package org.ossbba.engine.technique;

import java.util.List;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.statistics.Tally;

/** A part of the search with a name, a schedule, an off switch and a line in the statistics. Each thread has its own. */
public abstract class Technique {
    protected final Tally tally;
    private final Schedule schedule;
    private boolean planned;

    /** @param name stands in the statistics, and in the option {@code disable} */
    protected Technique(String name, Role role, Schedule schedule, Run run) {
        this.schedule = schedule;
        tally = run.statistics().open(name, role);
    }

    public final boolean isEnabled() {
        return tally.isEnabled();
    }

    /** Asks the schedule, which counts that as a chance to run. The answer stands until the next time. */
    public final boolean plan(Node node) {
        planned = tally.isEnabled() && (tally.isForced() || (canAfford(node) && schedule.isDue(node)));
        return planned;
    }

    /** Whether it has work to spare. One with a {@link WorkShare} asks that. */
    protected boolean canAfford(Node node) {
        return true;
    }

    public final boolean isPlanned() {
        return planned;
    }

    public static void planAll(List<? extends Technique> techniques, Node node) {
        for (int k = 0; k < techniques.size(); k++) {
            techniques.get(k).plan(node);
        }
    }

    /** Tells the schedules of those that were planned whether they paid. */
    public static void recordAll(List<? extends Technique> techniques, boolean paid) {
        for (int k = 0; k < techniques.size(); k++) {
            Technique technique = techniques.get(k);
            if (technique.planned) {
                technique.schedule.record(paid);
            }
        }
    }
}
