package org.ossbba.outcome.choice;

import java.util.List;
import java.util.Locale;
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
    PLANES,
    /** Boxes bounded by the semidefinite relaxation too, from the first on. */
    LIFTED;

    public static final Option<String> OPTION = Option.choice(
            "strategy",
            List.of("auto", "published", "simplex", "box", "planes", "lifted"),
            "How the ossbba provider searches the outcome space; auto takes the fastest for the model.");

    public static Strategy of(Options options) {
        return valueOf(options.get(OPTION).toUpperCase(Locale.ROOT));
    }

    /** Whether it works only on a convex feasible set, as supporting planes do. */
    boolean needsConvexSet() {
        return this != AUTO && this != BOX;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasSimplices() {
        return this == PUBLISHED || this == SIMPLEX;
    }
}
