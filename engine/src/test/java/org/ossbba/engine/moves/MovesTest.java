package org.ossbba.engine.moves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;

class MovesTest {
    private static Quadratic function(SplittableRandom random) {
        Quadratic.Builder sum = Quadratic.builder();
        for (int term = 0; term < 6; term++) {
            sum.add(random.nextInt(-9, 10), random.nextInt(7))
                    .add(random.nextInt(-9, 10), random.nextInt(7), random.nextInt(7));
        }
        return sum.build();
    }

    @Test
    void aChainSwapsWithinAPermutationAndCanBeTakenBack() {
        int size = 5;
        Model.Builder builder = Model.builder();
        double[] identity = new double[size * size];
        for (int j = 0; j < identity.length; j++) {
            builder.integer("x" + j, 0, 1);
            identity[j] = j / size == j % size ? 1 : 0;
        }
        for (int line = 0; line < 2 * size; line++) {
            Linear.Builder sum = Linear.builder();
            for (int k = 0; k < size; k++) {
                sum.add(1, line < size ? line * size + k : k * size + line - size);
            }
            builder.equalTo("line" + line, sum.build(), 1);
        }
        Model model = builder.minimise(Linear.of(0)).build();
        Violations state = new Violations(Problem.of(model));
        state.startAt(identity);
        EjectionChain chain = new EjectionChain(state, new SplittableRandom(1));
        int moves = 0;
        for (int trial = 0; trial < 100; trial++) {
            if (chain.tryMove(0)) {
                moves++;
                assertTrue(Solution.of(model, state.at.x).isFeasible(0));
                assertFalse(Arrays.equals(identity, state.at.x));
            }
            chain.undo();
            assertArrayEquals(identity, state.at.x);
        }
        assertTrue(moves > 80, moves + " moves were feasible");
    }

    @Test
    void activitiesFollowTheMoves() {
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model.Builder builder = Model.builder();
            for (int j = 0; j < 7; j++) {
                builder.variable("x" + j, -3, 3);
            }
            for (int i = 0; i < 5; i++) {
                builder.atMost("row" + i, function(random), 1);
            }
            Problem problem = Problem.of(builder.minimise(function(random)).build());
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
        WeightedWalk walk = new WeightedWalk(new Violations(Problem.of(model)), random);
        Solution end = Solution.of(model, walk.from(new double[3 * vertices], 100_000_000, Clock.unlimited()));
        assertTrue(walk.endedFeasible() && end.isFeasible(0));
        assertEquals(0, end.objective());
    }
}
