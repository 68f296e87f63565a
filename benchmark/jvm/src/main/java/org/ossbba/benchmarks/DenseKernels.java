package org.ossbba.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ojalgo.array.operation.DOT;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.FullDecomposition;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.Lanczos;
import org.ossbba.engine.limits.Clock;
import org.ossbba.spi.Quadratic;
import org.ossbba.vector.VectorLoops;

/** Each dense kernel by our two kinds of loop and by two libraries, on a symmetric matrix with five negative eigenvalues. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "--add-modules=jdk.incubator.vector",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=dontinline,org.ossbba.vector.VectorLoops::*",
            "-XX:ActiveProcessorCount=1"
        })
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class DenseKernels {
    /** The rows of the thin factor in a product, as in the lifted bound. */
    private static final int RANK = 24;

    /** Large enough to make the matrix definite. */
    private static final double SHIFT = 10;

    @Param({"scalar", "vector", "ojAlgo", "EJML"})
    public String by = "scalar";

    @Param("120")
    public int size = 120;

    private Operations operations = new Ours(new double[RANK][RANK]);

    private interface Operations {
        double dot();

        Object sumOfRows();

        Object product();

        boolean cholesky();

        Object negativePairs();
    }

    @Setup
    public void prepare() {
        double[][] matrix = new double[size][size];
        Quadratic objective = Families.dense(size, 5, 0, 1).objective();
        for (int k = 0; k < objective.size(); k++) {
            matrix[objective.first(k)][objective.second(k)] += objective.coefficient(k) / 2;
            matrix[objective.second(k)][objective.first(k)] += objective.coefficient(k) / 2;
        }
        if (by.equals("vector")) {
            Kernels.use(new VectorLoops());
        }
        operations = by.equals("ojAlgo") ? new OjAlgo(matrix) : by.equals("EJML") ? new Ejml(matrix) : new Ours(matrix);
    }

    @Benchmark
    public double dot() {
        return operations.dot();
    }

    @Benchmark
    public Object sumOfRows() {
        return operations.sumOfRows();
    }

    @Benchmark
    public Object product() {
        return operations.product();
    }

    @Benchmark
    public boolean cholesky() {
        return operations.cholesky();
    }

    @Benchmark
    public Object negativePairs() {
        return operations.negativePairs();
    }

    private static double[][] shifted(double[][] matrix) {
        double[][] shifted = new double[matrix.length][];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = matrix[i].clone();
            shifted[i][i] += SHIFT;
        }
        return shifted;
    }

    private static final class Ours implements Operations {
        private final Clock clock = Clock.unlimited();
        private final double[][] matrix;
        private final double[][] result;
        private final int size;

        Ours(double[][] matrix) {
            this.matrix = matrix;
            size = matrix.length;
            result = new double[RANK][size];
        }

        @Override
        public double dot() {
            return Kernels.dot(matrix[0], matrix[1], size);
        }

        @Override
        public Object sumOfRows() {
            Kernels.combine(result[0], matrix[0], matrix, size, 0, size);
            return result;
        }

        @Override
        public Object product() {
            Kernels.multiply(result, matrix, matrix, 0, RANK, size, 0, size);
            return result;
        }

        @Override
        public boolean cholesky() {
            return new Cholesky(shifted(matrix)).factor(size, clock);
        }

        @Override
        public Object negativePairs() {
            return Lanczos.negativePairs(matrix, 30, clock);
        }
    }

    private static final class OjAlgo implements Operations {
        private final double[][] rows;
        private final R064Store matrix;
        private final R064Store definite;
        private final R064Store vector;
        private final R064Store image;
        private final R064Store thin;
        private final R064Store result;

        OjAlgo(double[][] rows) {
            this.rows = rows;
            matrix = R064Store.FACTORY.copy(RawStore.wrap(rows));
            definite = R064Store.FACTORY.copy(RawStore.wrap(shifted(rows)));
            vector = R064Store.FACTORY.column(rows[0]);
            image = R064Store.FACTORY.column(rows[1]);
            thin = R064Store.FACTORY.copy(
                    RawStore.wrap(Arrays.copyOf(rows, RANK)).transpose());
            result = thin.copy();
        }

        @Override
        public double dot() {
            return DOT.invoke(rows[0], 0, rows[1], 0, 0, rows.length);
        }

        @Override
        public Object sumOfRows() {
            image.fillByMultiplying(matrix, vector);
            return image;
        }

        @Override
        public Object product() {
            result.fillByMultiplying(matrix, thin);
            return result;
        }

        @Override
        public boolean cholesky() {
            return org.ojalgo.matrix.decomposition.Cholesky.R064.make(definite).decompose(definite);
        }

        @Override
        public Object negativePairs() {
            return FullDecomposition.negativePairs(rows);
        }
    }

    private static final class Ejml implements Operations {
        private final DMatrixRMaj matrix;
        private final DMatrixRMaj definite;
        private final DMatrixRMaj vector;
        private final DMatrixRMaj image;
        private final DMatrixRMaj thin;
        private final DMatrixRMaj result;

        Ejml(double[][] rows) {
            matrix = new DMatrixRMaj(rows);
            definite = new DMatrixRMaj(shifted(rows));
            vector = new DMatrixRMaj(rows[0]);
            image = new DMatrixRMaj(rows[1]);
            thin = new DMatrixRMaj(Arrays.copyOf(rows, RANK));
            result = thin.copy();
        }

        @Override
        public double dot() {
            return CommonOps_DDRM.dot(vector, image);
        }

        @Override
        public Object sumOfRows() {
            return CommonOps_DDRM.multTransA(matrix, vector, image);
        }

        @Override
        public Object product() {
            return CommonOps_DDRM.mult(thin, matrix, result);
        }

        @Override
        public boolean cholesky() {
            return DecompositionFactory_DDRM.chol(definite.numRows, true).decompose(definite.copy());
        }

        @Override
        public Object negativePairs() {
            return DecompositionFactory_DDRM.eig(matrix.numRows, true, true).decompose(matrix.copy());
        }
    }
}
