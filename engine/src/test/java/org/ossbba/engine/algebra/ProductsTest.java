package org.ossbba.engine.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Parallel;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;

class ProductsTest {
    private static final int SIZE = 403;

    private static Clock clock(int threads) {
        return new Clock(Monitor.silent(), Options.defaults().with(Options.THREADS, threads));
    }

    private static double[][] definite() {
        Random random = new Random(1);
        double[][] matrix = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = random.nextGaussian() + (i == j ? 60 : 0);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    private static double[] solved(int threads) {
        Cholesky cholesky = new Cholesky(definite());
        assertTrue(cholesky.factor(SIZE, clock(threads)));
        double[] x = definite()[7];
        cholesky.solve(x);
        return x;
    }

    @Test
    void aFactorisationSolvesItsSystemAndIsTheSameOnAnyThreads() {
        double[] unit = new double[SIZE];
        unit[7] = 1;
        assertArrayEquals(unit, solved(1), 1e-12);
        assertArrayEquals(solved(1), solved(3));
    }

    @Test
    void aGramMatrixHasTheDotsAboveItsDiagonalAndZerosBelow() {
        double[][] columns = definite();
        double[][] factor = new double[12][400];
        for (int k = 0; k < factor.length; k++) {
            System.arraycopy(columns[k], 0, factor[k], 0, 400);
        }
        double[][] gram = new double[400][400];
        Products.gram(gram, factor, 12, new double[400][12], clock(2).parallel());
        for (int a = 0; a < 400; a++) {
            for (int b = 0; b < 400; b++) {
                assertEquals(a > b ? 0 : Kernels.dot(columns[a], columns[b], 12), gram[a][b], 1e-11);
            }
        }
    }

    @Test
    void aLoopRunsEachPartOnceAndPassesOnAFailure() {
        Parallel parallel = clock(4).parallel();
        int[] runs = new int[16];
        for (int round = 0; round < 2000; round++) {
            parallel.run(runs.length, Long.MAX_VALUE, part -> runs[part]++);
        }
        assertTrue(Arrays.stream(runs).allMatch(count -> count == 2000));
        assertThrows(
                ArrayIndexOutOfBoundsException.class, () -> parallel.run(17, Long.MAX_VALUE, part -> runs[part]++));
    }
}
