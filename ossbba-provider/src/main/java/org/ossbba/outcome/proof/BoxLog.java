package org.ossbba.outcome.proof;

import java.util.List;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.semidefinite.DualSolution;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.LiftedSpace;

/** The part of a {@link ProofLog} that one thread writes to. Bounds are those of all the relaxation's coordinates. */
public interface BoxLog {
    BoxLog NONE = new BoxLog() {};

    /** The relaxation has bounded {@code sign * axis} over the first box. Returns the bound that the search may rely on. */
    default double range(
            int axis, double sign, double least, ConvexRelaxation relaxation, double[] lower, double[] upper) {
        return least;
    }

    /** The relaxation has bounded a box. Returns the bound that the search may rely on. */
    default double bound(
            Box box, double least, ConvexRelaxation relaxation, double[] lower, double[] upper, Incumbent best) {
        return least;
    }

    /** The lifted relaxation has bounded that box too, finitely. Returns the bound that the search may rely on. */
    default double lifted(Box box, double least, LiftedSpace space, DualSolution dual) {
        return least;
    }

    /** These parts of the box stay open, and its bound closes the rest. It may put numbered copies in their place. */
    default void parts(Box box, List<Box> open) {}
}
