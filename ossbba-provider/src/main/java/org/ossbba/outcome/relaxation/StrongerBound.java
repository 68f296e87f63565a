package org.ossbba.outcome.relaxation;

import org.ossbba.engine.technique.Node;
import org.ossbba.outcome.space.Box;

/** A relaxation for the boxes that their secants leave open. */
public interface StrongerBound {
    /** Moves to such a box, and returns whether it is worth its cost there. */
    boolean moveTo(Box box, double bySecants, Node node);

    /** Whether it has moved to the present box, and has not given up there. */
    boolean isAtBox();

    /** A bound that the search may rely on. It is asked for again when the cutoff has fallen. */
    double prove(Box box, Node node);

    long work();

    long solves();

    long steps();
}
