package org.ossbba.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.ServiceLoader;
import jdk.incubator.vector.DoubleVector;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.algebra.Loops;

class VectorLoopsTest {
    private static final int ROWS = 13;

    /** Enough rounds for the compiler to take over, whose results must be the same too. */
    @Test
    void everyLoopGivesTheScalarResultToTheLastBit() {
        assumeTrue(DoubleVector.SPECIES_PREFERRED.length() >= 4, "the processor's vectors are too short");
        Loops vector = ServiceLoader.load(Loops.class).findFirst().orElseThrow();
        assertEquals(VectorLoops.class, vector.getClass());
        for (int seed = 0; seed < 20_000; seed++) {
            assertArrayEquals(runAll(new Loops(), seed), runAll(vector, seed), "seed " + seed);
        }
    }

    private static double[][] runAll(Loops loops, int seed) {
        Random random = new Random(seed);
        int length = ROWS + random.nextInt(30);
        int from = random.nextInt(length);
        int to = from + random.nextInt(length - from + 1);
        double[][] x = matrix(random, length);
        double[][] y = matrix(random, length);
        loops.multiplyFour(y, x, x, 1, random.nextInt(3), 2 + random.nextInt(ROWS - 1), from, to);
        loops.add(y[5], x[0][0], x[1], from, to);
        loops.add(y[6], x[0][1], x[2], x[0][2], x[3], from, to);
        loops.addFour(y[7], x[4], x, 1, 4, 5, 9, from, to);
        loops.rotate(y[8], y[9], x[0][3], x[0][4], from, to);
        y[10][0] = loops.dot(x[5], x[6], to);
        return y;
    }

    private static double[][] matrix(Random random, int length) {
        double[][] matrix = new double[ROWS][length];
        for (double[] row : matrix) {
            Arrays.setAll(row, i -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(20)));
        }
        return matrix;
    }
}
