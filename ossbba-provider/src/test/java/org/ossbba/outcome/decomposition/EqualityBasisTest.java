package org.ossbba.outcome.decomposition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.problem.Problem;
import org.ossbba.outcome.Models;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;

/** Each equality of a chain is clearly independent of those before it, yet together they magnify rounding without end. */
class EqualityBasisTest {
    private static final int LINKS = 12;

    @Test
    void theRewrittenObjectiveKeepsItsValuesOnAChainOfEqualities() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] point = point(random);
            Problem problem = Problem.of(chain(random, point));
            assertEquals(
                    problem.objective().valueAt(point),
                    EqualityBasis.objectiveOf(problem).orElseThrow().valueAt(point),
                    EqualityBasis.rounding(problem),
                    "seed " + seed);
        }
    }

    @Test
    void aChainIsSolved() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] point = point(random);
            Model model = chain(random, point);
            assertTrue(Solution.of(model, point).isFeasible(0));
            Models.assertSolved(0, Models.solve(model, Models.strategy("box")));
        }
    }

    /** A corner of the box, where the objective has its least value of zero and the rows' sides are exact. */
    private static double[] point(Random random) {
        return random.ints(LINKS + 1, 0, 2).mapToDouble(k -> 3 * k - 1).toArray();
    }

    /** The rows leave only the given point. They are dense, so that intervals fix no variable. */
    private static Model chain(Random random, double[] point) {
        Model.Builder builder = Model.builder();
        Quadratic.Builder objective = Quadratic.builder();
        for (int j = 0; j < point.length; j++) {
            builder.variable("x" + j, -1, 2);
            int weight = random.nextInt(1, 9);
            objective.add(-weight, j, j).add(weight, j).constant(2 * weight);
        }
        for (int i = 0; i < point.length; i++) {
            Linear row = mixed(i).plus(i == 0 ? Linear.of(0) : mixed(i - 1).times(24));
            builder.equalTo("link" + i, row, row.valueAt(point));
        }
        return builder.minimise(objective.build()).build();
    }

    /** One of a set of orthogonal forms: a row of a reflection. */
    private static Linear mixed(int i) {
        Linear.Builder form = Linear.builder().add(LINKS + 1, i);
        for (int j = 0; j <= LINKS; j++) {
            form.add(-2, j);
        }
        return form.build();
    }
}
