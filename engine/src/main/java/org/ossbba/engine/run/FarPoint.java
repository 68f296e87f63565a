package org.ossbba.engine.run;

/** Unwinds a search whose best point lies so far out that the driver should think again. */
public final class FarPoint extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why a point counts as far. */
    public enum Sign {
        /** The objective's terms cancel there, so it should be multiplied out around that point. */
        LOST_DIGITS,
        /** There is no bound, and the point seems to follow a ray. */
        RUNNING_OFF
    }

    private final Sign sign;

    FarPoint(Sign sign) {
        super(null, null, false, false);
        this.sign = sign;
    }

    public Sign sign() {
        return sign;
    }
}
