package org.ossbba.outcome.choice;

import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Assessment;

/** The choice of provider and of strategy. */
public final class Rule {
    private Rule() {}

    static Assessment rate(Shape shape) {
        int r = shape.rank();
        if (shape.uncounted() && shape.products() > 20L * shape.variables() && shape.integers() == 0) {
            return new Assessment.Accepted(
                    0.7, "its " + shape.products() + " products are too dense to bound one by one");
        }
        String directions = (shape.uncounted() ? "at least " : "") + r + (r == 1 ? " direction" : " directions")
                + " of negative curvature";
        if (shape.integers() > 0) {
            boolean dense = shape.objectiveProducts() > 5L * shape.variables() && r <= 8;
            return new Assessment.Accepted(
                    dense && !shape.nonConvexRows() ? 0.6 : 0.3, directions + " and " + shape.integers() + " integers");
        }
        if (shape.nonConvexRows()) {
            boolean dense = r <= 16 && shape.products() >= 6L * r && !shape.unboundedSquares() && !shape.uncounted();
            return new Assessment.Accepted(dense ? 0.7 : 0.3, directions + " in " + shape.products() + " products");
        }
        if (r == 0 && !shape.uncounted()) {
            return new Assessment.Accepted(0.9, "the model is convex");
        }
        boolean few = r <= 10 || 4 * r <= shape.variables() || (r <= 20 && shape.curvedRows());
        return new Assessment.Accepted(shape.uncounted() || !few ? 0.3 : 0.9, directions);
    }

    public static Strategy strategy(OutcomeSpace space) {
        int variables = space.program.problem().size();
        boolean dearSolves = variables >= (space.program.curvedRows().isEmpty() ? 200 : 120);
        return space.convexSet && dearSolves && space.dimension() > 0 && space.dimension() <= 8
                ? Strategy.PLANES
                : Strategy.BOX;
    }
}
