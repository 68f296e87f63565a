package org.ossbba.outcome.space;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.technique.Node;

/** A technique that carries what it knows from a box to its parts, as a note on each. */
public interface BoxFollower {
    /** Hears that a box has been bounded, whether or not that closed it. */
    default void bounded(Box box, Node node) {}

    /** The note for a part of the present box, which was split along that axis. */
    Box.@Nullable Note noteFor(Box part, int axis, Node node);

    /** Hears that the search has left the present box. */
    default void leave() {}
}
