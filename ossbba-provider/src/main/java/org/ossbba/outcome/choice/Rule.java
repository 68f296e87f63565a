package org.ossbba.outcome.choice;

import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Assessment;

/**
 * The choice of provider and of strategy. The {@code spatial} provider rates every model 0.5, so a rating above that takes
 * the model and one below leaves it.
 *
 * <p>Each figure beside a rating compares this provider with {@code spatial}, each forced, on one thread for at most 2 s:
 * the instances solved, and the geometric mean of the seconds, shifted by 0.01. They are the 544 public instances and the
 * suite {@code lowrank} of docs/performance.md, on which the thresholds were also chosen.
 */
public final class Rule {
    private static final double MADE_FOR_IT = 0.9;
    private static final double BETTER = 0.7;
    private static final double WORSE = 0.3;

    private Rule() {}

    static Assessment rate(Shape shape) {
        return new Assessment.Accepted(rating(shape), shape.describe());
    }

    private static double rating(Shape shape) {
        int r = shape.rank();
        if (shape.uncounted() && shape.integers() == 0) {
            // A linear program with a column for each of so many products is too slow at any rank: 3 against 0 of 4.
            return shape.products() > 20L * shape.variables() ? BETTER : WORSE;
        }
        if (shape.nonConvexRows()) {
            // Few axes that each stand for many products: 37 against 36 of 37, and 0.006 s against 0.07 s.
            // With fewer products it is 40 against 51 of 52, and with more axes 2 against 10 of 18.
            boolean few = r + shape.integers() <= 16
                    && shape.products() >= 6L * r
                    && !shape.unboundedSquares()
                    && !shape.uncounted();
            return few ? BETTER : WORSE;
        }
        if (shape.integers() > 0) {
            // With no cuts for integers, it wins only by a dense objective of low rank. The evidence is thin:
            // 1 against 0 of 1, and 0 against 2 of 3 with r above 8. A sparse objective gives 25 against 27 of 27.
            // A convex objective gives 1 against 0 of 1 where most variables are integers, and 0 against 2 of 2 where
            // few are.
            boolean dense = shape.objectiveProducts() > 5L * shape.variables();
            return dense && r <= 8 && (r > 0 || 2 * shape.integers() >= shape.variables()) ? BETTER : WORSE;
        }
        if (r == 0 && shape.quadraticRows() > 100) {
            // Its convex solves are made for a few curved rows: 0 against 1 of 1, a model with 531 cones.
            return WORSE;
        }
        if (shape.separable() && r > 64) {
            // Its cuts from the rows close most of the secants' gap. On generated networks, this provider is the faster
            // on 6 of 7 with r up to 60, and on none of 9 with r from 70.
            return WORSE;
        }
        // Up to r = 10: 234 against 229 of 235, and 0.011 s against 0.04 s.
        // Above it, with 4r <= n: 5 against 4 of 6, and 0.05 s against 0.28 s.
        // For the rest: 55 against 84 of 98, though the two are level up to r = 15.
        return r <= 10 || 4 * r <= shape.variables() ? MADE_FOR_IT : WORSE;
    }

    /**
     * Boxes always beat simplices, as docs/performance.md shows. Planes pay once a convex solve costs far more than the
     * pool's linear program. The figures are the time with planes over that without, as a geometric mean over 4 to 6
     * generated instances with r from 3 to 8.
     */
    public static Strategy strategy(OutcomeSpace space) {
        // Linear rows: 1.45 at n = 100, 1.18 at 200 and 0.66 at 400. Three ellipsoids: 1.43 at n = 60 and 0.77 at 120.
        boolean dearSolves =
                space.program.problem().size() >= (space.program.curvedRows().isEmpty() ? 300 : 120);
        // At n = 400, one instance with r = 10 gives 1.03, and one with r = 12 gives 1.75.
        boolean fewAxes = space.dimension() > 0 && space.dimension() <= 8;
        return space.convexSet && dearSolves && fewAxes ? Strategy.PLANES : Strategy.BOX;
    }
}
