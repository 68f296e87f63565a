package org.ossbba.outcome.choice;

import java.util.List;
import java.util.Locale;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;

/** The shapes of region and the bounds that the search can use. */
public enum Strategy {
    AUTO,
    /** The paper's simplices and linear bound, with no speed-ups. */
    PUBLISHED,
    /** Simplices with the second bound, shared vertices, the box test and descent. */
    SIMPLEX,
    /** Boxes bounded by secants, one convex solve each. */
    BOX,
    /** Boxes bounded by a small linear program over the planes of earlier solves. */
    PLANES;

    /** Beyond this, a few planes say next to nothing about a box. */
    private static final int MOST_POOL_AXES = 8;

    public static final Option<String> OPTION = Option.choice(
            "strategy",
            List.of("auto", "published", "simplex", "box", "planes"),
            "How the ossbba provider searches the outcome space; auto takes the fastest for the model.");

    public static Strategy of(Options options) {
        return valueOf(options.get(OPTION).toUpperCase(Locale.ROOT));
    }

    /** Whether it rests on supporting planes, which hold only on a convex feasible set. */
    boolean needsConvexSet() {
        return this != AUTO && this != BOX;
    }

    /** Boxes always beat simplices. Planes pay once a convex solve costs far more than the pool's linear program. */
    public static Strategy fastestFor(OutcomeSpace space) {
        int variables = space.program.problem().size();
        boolean dearSolves = variables >= (space.program.curvedRows().isEmpty() ? 200 : 120);
        return space.convexSet && dearSolves && space.dimension() > 0 && space.dimension() <= MOST_POOL_AXES
                ? PLANES
                : BOX;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
