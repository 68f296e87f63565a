package org.ossbba.engine.convex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.limits.Clock;

class KktInverseTest {
    private static final int VARIABLES = 270;
    private static final int ROWS = 31;

    /** A wrong inverse would go unnoticed in a solve, which then inverts afresh. */
    @Test
    void blocksOfAnySizeKeepTheInverseExact() {
        Random random = new Random(1);
        int size = VARIABLES + ROWS;
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = new double[i < VARIABLES ? size : VARIABLES];
            for (int j = 0; j <= Math.min(i, VARIABLES - 1); j++) {
                matrix[i][j] = i == j ? 2 : random.nextGaussian() / 20;
                matrix[j][i] = matrix[i][j];
            }
        }
        Clock clock = Clock.unlimited();
        KktInverse inverse = new KktInverse(matrix, VARIABLES, true, false, clock.parallel());
        boolean[] wanted = new boolean[size];
        for (int i = 0; i < size; i++) {
            wanted[i] = random.nextInt(5) > 0;
        }
        inverse.invert(wanted, clock);
        for (int number : new int[] {1, 3, 47, 48, 49, 130, 0}) {
            for (int i = 0; i < size; i++) {
                assertEquals(wanted[i], inverse.isMember(i), "index " + i);
                inverse.respond(i, new double[size]);
                assertEquals(0, inverse.error(), 1e-11);
            }
            int[] indices = random.ints(0, size).distinct().limit(number).toArray();
            inverse.exchangeAll(indices, number, clock);
            for (int i : indices) {
                wanted[i] = !wanted[i];
            }
        }
    }

    @Test
    void aDependentRowStaysOut() {
        double[][] matrix = {{1, 0, 1, 2}, {0, 1, 1, 2}, {1, 1}, {2, 2}};
        Clock clock = Clock.unlimited();
        KktInverse inverse = new KktInverse(matrix, 2, true, false, clock.parallel());
        inverse.exchangeAll(new int[] {0, 1, 2, 3}, 4, clock);
        assertEquals(3, inverse.count());
        assertFalse(inverse.isMember(3));
    }
}
