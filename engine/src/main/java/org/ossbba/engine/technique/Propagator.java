package org.ossbba.engine.technique;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;

/** Tightens the bounds in a domain. If that held an optimum below the cutoff, so does what is left. */
public abstract class Propagator extends Technique {
    /** Stands for a variable where any bound may have changed. */
    public static final int ANY = -1;

    protected final Domain domain;

    protected Propagator(String name, Schedule schedule, Domain domain, Run run) {
        super(name, Role.PROPAGATOR, schedule, run);
        this.domain = domain;
    }

    /**
     * Returns false if nothing below the cutoff is left.
     *
     * @param changed the one variable whose bounds moved since the domain was last tight, or {@link #ANY}
     */
    protected abstract boolean tighten(Node node, int changed);

    /** Calls {@link #tighten}, and counts it. */
    public final boolean propagate(Node node, int changed) {
        long start = tally.start();
        int mark = domain.mark();
        boolean left = tighten(node, changed);
        tally.stop(start, domain.changesSince(mark));
        return left;
    }

    /** Its work outside the relaxation. */
    public long work() {
        return 0;
    }
}
