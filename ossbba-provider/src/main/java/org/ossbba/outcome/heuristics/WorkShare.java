package org.ossbba.outcome.heuristics;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;

/** Runs a search from each new incumbent, and from other points while it has taken less than a share of the relaxation's work. */
final class WorkShare implements Schedule {
    private final double share;
    private final ConvexRelaxation relaxation;
    private final @Nullable RelaxationPoint first;
    long spent;

    WorkShare(double share, ConvexRelaxation relaxation, @Nullable RelaxationPoint first) {
        this.share = share;
        this.relaxation = relaxation;
        this.first = first;
    }

    @Override
    public boolean isDue(Node node) {
        return relaxation.hasPoint() && (followsIncumbent() || spent <= share * relaxation.work());
    }

    boolean followsIncumbent() {
        return first != null && first.wasBetter();
    }
}
