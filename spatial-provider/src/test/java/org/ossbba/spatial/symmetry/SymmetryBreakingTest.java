package org.ossbba.spatial.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.spatial.RandomModels;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;

class SymmetryBreakingTest {
    private static final int COPIES = 5;

    /** Pairs of variables on a ring, tied to their neighbours or to all others. A flaw in one place spoils some symmetries. */
    private static Model ring(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model.Builder builder = Model.builder();
        for (int j = 0; j < 2 * COPIES; j++) {
            builder.integer("x" + j, 0, j % 2 == 0 || (seed % 7 == 0 && j == 3) ? 2 : 1);
        }
        int[] weights = random.ints(7, -4, 5).toArray();
        Quadratic.Builder cost = Quadratic.builder();
        for (int c = 0; c < COPIES; c++) {
            cost.add(weights[0] + (seed % 5 == 0 && c == 2 ? 1e-9 : 0), 2 * c).add(weights[1], 2 * c, 2 * c + 1);
            for (int step = 1; step < (seed % 2 == 0 ? COPIES : 2); step++) {
                int other = (c + step) % COPIES;
                cost.add(weights[2], 2 * c, 2 * other).add(weights[3], 2 * c + 1, 2 * other);
                Quadratic tie = Quadratic.builder()
                        .add(1, 2 * c)
                        .add(weights[4], 2 * other + 1)
                        .add(weights[5], 2 * c, 2 * other)
                        .build();
                builder.atMost("tie" + c + other, tie, 2 + (seed % 11 == 0 && c == 1 ? 1 : 0));
            }
        }
        return builder.minimise(cost.build()).build();
    }

    @Test
    void keepsEveryValueThatTheObjectiveTakesAndLosesCopies() {
        int shrunk = 0;
        for (int seed = 0; seed < 60; seed++) {
            Model model = ring(seed);
            Run run = RandomModels.runOf(model);
            Problem broken = Reformulation.firstResult(
                    List.of(new SymmetryBreaking(run)), run.presolve().problem());
            List<double[]> all = RandomModels.lattice(model);
            List<double[]> kept = RandomModels.lattice(broken.toModel());
            assertEquals(values(model, all), values(model, kept), "seed " + seed);
            shrunk += 2 * kept.size() < all.size() ? 1 : 0;
        }
        assertTrue(shrunk >= 20, "only " + shrunk + " models lost half of their points");
    }

    private static Set<Long> values(Model model, List<double[]> points) {
        Set<Long> values = new TreeSet<>();
        points.forEach(point -> values.add(Math.round(1e10 * model.objective().valueAt(point))));
        return values;
    }
}
