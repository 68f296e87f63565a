package org.ossbba.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.Eigenpair;
import org.ossbba.engine.algebra.FullDecomposition;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.Lanczos;
import org.ossbba.engine.limits.Clock;
import org.ossbba.spi.Quadratic;

/** The dense work on a symmetric matrix of size 500 with five negative eigenvalues. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class DenseKernels {
    private static final int SIZE = 500;

    private final double[][] matrix = new double[SIZE][SIZE];
    private final double[] ones = new double[SIZE];
    private final double[] image = new double[SIZE];

    public DenseKernels() {
        Quadratic objective = Families.dense(SIZE, 5, 0, 1).objective();
        for (int k = 0; k < objective.size(); k++) {
            matrix[objective.first(k)][objective.second(k)] += objective.coefficient(k) / 2;
            matrix[objective.second(k)][objective.first(k)] += objective.coefficient(k) / 2;
        }
        Arrays.fill(ones, 1);
    }

    @Benchmark
    public double[] matrixTimesVector() {
        Kernels.combine(image, ones, matrix, SIZE, 0, SIZE);
        return image;
    }

    @Benchmark
    public boolean cholesky() {
        return Cholesky.isPositiveDefinite(matrix, ones, 10, Clock.unlimited());
    }

    @Benchmark
    public List<Eigenpair> negativePairsByLanczos() {
        return Lanczos.negativePairs(matrix, 30, Clock.unlimited());
    }

    @Benchmark
    public List<Eigenpair> negativePairsByOjAlgo() {
        return FullDecomposition.negativePairs(matrix);
    }
}
