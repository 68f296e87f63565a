package org.ossbba.engine.curvature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.algebra.Eigenpair;
import org.ossbba.engine.algebra.FullDecomposition;
import org.ossbba.engine.algebra.Lanczos;
import org.ossbba.engine.limits.Clock;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

class SplitTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private static Split split(Quadratic function, double[] lower, double[] upper) {
        return Split.of(function, 1, lower, upper, Clock.unlimited());
    }

    private static double valueOf(Split split, double[] x) {
        double value =
                split.convex().addGradient(x, 1, new double[x.length], new double[x.length], new double[2][x.length]);
        for (Direction direction : split.directions()) {
            value -= direction.weight() * Math.pow(direction.form().valueAt(x), 2);
        }
        return value;
    }

    /** Independent squares have as many negative eigenvalues as negative weights, whatever the scaling. */
    @ParameterizedTest
    @MethodSource("seeds")
    void findsEveryNegativeDirectionAndLeavesAConvexRest(int seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(seed % 4 == 0 ? 110 : 20);
        int rank = seed % 2 == 0 ? n : 1 + random.nextInt(n);
        int negative = random.nextInt(Math.min(rank, 8) + 1);
        double[] width = random.ints(n, -4, 5).mapToDouble(e -> Math.pow(10, e)).toArray();
        Quadratic.Builder sum = Quadratic.builder();
        for (int k = 0; k < rank; k++) {
            Linear.Builder form = Linear.builder();
            for (int j = 0; j < n; j++) {
                form.add(random.nextGaussian() / width[j], j);
            }
            sum.add(k < negative ? -1 : 1, form.build(), form.build());
        }
        Quadratic function = sum.build().expanded();
        Split split = split(function, new double[n], width);
        assertEquals(negative, split.directions().size());
        double[] x = Arrays.stream(width).map(w -> w * random.nextDouble()).toArray();
        assertEquals(function.valueAt(x), valueOf(split, x), 1e-9 * n * n);
        for (Block block : split.convex().blocks()) {
            double[][] scaled = new double[n][n];
            for (int i = 0; i < n * n; i++) {
                scaled[i / n][i % n] = width[i / n] * block.matrix()[i / n][i % n] * width[i % n];
            }
            for (Eigenpair pair : FullDecomposition.negativePairs(scaled)) {
                assertTrue(-pair.value() <= split.neglected());
            }
        }
    }

    @Test
    void aRepeatedEigenvalueOfALargeBlockIsFoundInFull() {
        int n = 150;
        Quadratic.Builder sum = Quadratic.builder();
        Linear.Builder total = Linear.builder();
        for (int j = 0; j < n; j++) {
            sum.add(j < 6 ? -1 : 1 + j / 100.0, j, j);
            total.add(1, j);
        }
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        Quadratic function = sum.add(1e-4, total.build(), total.build()).build().expanded();
        assertEquals(6, split(function, new double[n], ones).directions().size());
    }

    @Test
    void lanczosAgreesWithOjAlgo() {
        Random random = new Random(1);
        double[][] matrix = new double[30][30];
        for (int i = 0; i < 30; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = random.nextGaussian();
                matrix[j][i] = matrix[i][j];
            }
        }
        double[] ours = Lanczos.negativePairs(matrix, 30, Clock.unlimited()).stream()
                .mapToDouble(Eigenpair::value)
                .toArray();
        double[] theirs = FullDecomposition.negativePairs(matrix).stream()
                .mapToDouble(Eigenpair::value)
                .sorted()
                .toArray();
        assertArrayEquals(theirs, ours, 1e-12);
    }

    @Test
    void smallCurvatureCoupledToHugeCurvatureIsNotRounding() {
        Quadratic function = Quadratic.builder()
                .add(1e12, 0, 0)
                .add(1e-3, 0, 1)
                .add(-1e-5, 1, 1)
                .build();
        Split split = split(function, new double[2], new double[] {1, 1});
        assertEquals(1, split.directions().size());
        assertEquals(-1e-5, valueOf(split, new double[] {0, 1}), 1e-15);
    }

    @Test
    void aConeNeedsAnAxisOfFixedSign() {
        Quadratic rotated = Quadratic.builder().add(1, 0, 0).add(-1, 1, 2).build();
        double[] upper = {1, 2, 3};
        double[] signed = {-1, 0, 0};
        double[] free = {-1, -2, -3};
        assertNotEquals(0, split(rotated, signed, upper).coneSign(Linear.of(0), 0, signed, upper));
        assertEquals(0, split(rotated, free, upper).coneSign(Linear.of(0), 0, free, upper));
        assertEquals(0, split(rotated, signed, upper).coneSign(Linear.of(0), 1, signed, upper));
    }
}
