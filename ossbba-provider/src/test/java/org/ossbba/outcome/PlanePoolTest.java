package org.ossbba.outcome;

import org.junit.jupiter.api.Test;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

class PlanePoolTest {
    /**
     * The row passes for a cone while t has no upper bound, so the strategy is allowed. Within the derived bounds it is
     * split along another direction, whose sign is not fixed, and its square then belongs in every plane.
     */
    @Test
    void aConeThatDerivedBoundsHideGivesNoPlanes() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -1, 1);
        Variable t = builder.variable("t", 3, Double.POSITIVE_INFINITY);
        Variable s = builder.variable("s", 0, Double.POSITIVE_INFINITY);
        builder.atMost(
                "cone",
                Quadratic.builder().add(37, x, x).add(10, x, t).add(-1, t, t).build(),
                -7);
        builder.atMost("below", t.minus(s), 0);
        builder.atMost("above", s.minus(t.times(0.5)), 24);
        Model model = builder.minimise(
                        Quadratic.builder().add(-6, x, x).add(-5, x).add(1, t).build())
                .build();

        // For each x the best t is the least that the row and its bound allow.
        double optimum = Double.POSITIVE_INFINITY;
        for (int step = -1_000_000; step <= 1_000_000; step++) {
            double at = step / 1e6;
            double least = Math.max(3, 5 * at + Math.sqrt(62 * at * at + 7));
            optimum = Math.min(optimum, -6 * at * at - 5 * at + least);
        }
        Models.assertSolved(optimum, Models.solve(model, Models.strategy("planes")));
    }
}
