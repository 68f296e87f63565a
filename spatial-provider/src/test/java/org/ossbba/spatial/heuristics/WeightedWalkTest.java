package org.ossbba.spatial.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spatial.RandomModels;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;

class WeightedWalkTest {
    @Test
    void activitiesFollowTheMoves() {
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem =
                    Problem.of(RandomModels.planted(seed, 7, 0.5, 2, 3).model());
            Activities at = new Activities(problem);
            at.recompute();
            for (int move = 0; move < 30; move++) {
                at.move(random.nextInt(7), random.nextInt(-3, 4));
            }
            for (int i = 0; i < 5; i++) {
                assertEquals(problem.rows().get(i).body().valueAt(at.x), at.value[i]);
            }
            assertEquals(problem.objective().valueAt(at.x), at.value[5]);
        }
    }

    /** The objective is zero exactly where each vertex of a planted three-colourable graph differs from its neighbours. */
    @Test
    void findsAColouringThroughAssignmentRows() {
        SplittableRandom random = new SplittableRandom(1);
        int vertices = 60;
        Model.Builder builder = Model.builder();
        for (int v = 0; v < vertices; v++) {
            Linear.Builder colours = Linear.builder();
            for (int c = 0; c < 3; c++) {
                colours.add(1, builder.integer("v" + v + "c" + c, 0, 1));
            }
            builder.equalTo("one colour for " + v, colours.build(), 1);
        }
        Quadratic.Builder clashes = Quadratic.builder();
        for (int edge = 0; edge < 4 * vertices; edge++) {
            int from = random.nextInt(vertices);
            int to = random.nextInt(vertices);
            for (int c = 0; c < 3 && from % 3 != to % 3; c++) {
                clashes.add(1, 3 * from + c, 3 * to + c);
            }
        }
        Model model = builder.minimise(clashes.build()).build();
        WeightedWalk walk = new WeightedWalk(Problem.of(model), random);
        Solution end = Solution.of(model, walk.from(new double[3 * vertices], 100_000_000, Clock.unlimited()));
        assertTrue(walk.endedFeasible() && end.isFeasible(0));
        assertEquals(0, end.objective());
    }
}
