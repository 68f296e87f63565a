package org.ossbba.engine.limits;

import org.ossbba.spi.Limit;

/** Unwinds whatever is running once a limit is reached. The work so far stays valid. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Limit limit;

    public Stopped(Limit limit) {
        super(limit.name(), null, false, false);
        this.limit = limit;
    }

    public Limit limit() {
        return limit;
    }
}
