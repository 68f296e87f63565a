package org.ossbba.engine.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Parallel;

/** Matrix products that are large enough to be shared among threads. */
public final class Products {
    /** The columns of one part. Narrower ones would spend their time starting loops. */
    private static final int COLUMNS = 128;

    private static final int GRAM_ROWS = 16;

    /** How many times dearer a multiplication is if its number is used only once. */
    private static final long FROM_MEMORY = 3;

    private Products() {}

    /** The least multiple of four that is not below a size, as the rows of a product come in fours. */
    public static int padded(int size) {
        return size + 3 & -4;
    }

    /** Like {@link Kernels#multiply}. */
    public static void multiply(
            double[][] result,
            double[][] left,
            double[][] right,
            int rowFrom,
            int rowTo,
            int inner,
            int from,
            int to,
            Parallel parallel) {
        int parts = partsOf(to - from, parallel);
        int width = padded((to - from + parts - 1) / parts);
        parallel.run(parts, (long) (rowTo - rowFrom) * inner * (to - from), new Parallel.Loop() {
            @Override
            public void run(int part) {
                int start = from + part * width;
                Kernels.multiply(result, left, right, rowFrom, rowTo, inner, start, Math.min(to, start + width));
            }
        });
    }

    /** Like {@link Kernels#combine}. */
    public static void combine(
            double[] y, double[] weights, double[][] rows, int count, int from, int to, Parallel parallel) {
        long work = FROM_MEMORY * count * (to - from);
        if (!parallel.isWorthwhile(work)) {
            Kernels.combine(y, weights, rows, count, from, to);
            return;
        }
        int parts = partsOf(to - from, parallel);
        int width = padded((to - from + parts - 1) / parts);
        parallel.run(parts, work, new Parallel.Loop() {
            @Override
            public void run(int part) {
                int start = from + part * width;
                Kernels.combine(y, weights, rows, count, start, Math.min(to, start + width));
            }
        });
    }

    /** Adds {@code a[i] x + b[i] z} to each of the first rows, over as many columns. Without z, it adds the first term alone. */
    public static void addOuter(
            double[][] rows, int count, double[] a, double[] x, double[] b, double @Nullable [] z, Parallel parallel) {
        long work = 2 * FROM_MEMORY * count * count;
        if (!parallel.isWorthwhile(work)) {
            addOuter(rows, 0, count, count, a, x, b, z);
            return;
        }
        int parts = partsOf(count, parallel);
        parallel.run(parts, work, new Parallel.Loop() {
            @Override
            public void run(int part) {
                addOuter(rows, part * count / parts, (part + 1) * count / parts, count, a, x, b, z);
            }
        });
    }

    private static void addOuter(
            double[][] rows, int from, int to, int length, double[] a, double[] x, double[] b, double @Nullable [] z) {
        for (int i = from; i < to; i++) {
            if (z != null && b[i] != 0) {
                Kernels.add(rows[i], a[i], x, b[i], z, 0, length);
            } else if (a[i] != 0) {
                Kernels.add(rows[i], a[i], x, 0, length);
            }
        }
    }

    private static int partsOf(int columns, Parallel parallel) {
        return Math.max(1, Math.min(parallel.threads(), (columns + COLUMNS / 2) / COLUMNS));
    }

    /**
     * Sets the upper triangle of a matrix of padded size to V'V, for the first rows V of a factor. The lower stays zero.
     *
     * @param transposed has room for V'
     */
    public static void gram(double[][] gram, double[][] factor, int rank, double[][] transposed, Parallel parallel) {
        int size = gram.length;
        parallel.run((size + GRAM_ROWS - 1) / GRAM_ROWS, (long) rank * size * size / 2, new Parallel.Loop() {
            @Override
            public void run(int part) {
                for (int first = part * GRAM_ROWS; first < Math.min(size, (part + 1) * GRAM_ROWS); first += 4) {
                    for (int a = first; a < first + 4; a++) {
                        column(factor, rank, a, transposed[a]);
                        Arrays.fill(gram[a], first, size, 0);
                    }
                    Kernels.multiply(gram, transposed, factor, first, first + 4, rank, first, size);
                    for (int a = first + 1; a < first + 4; a++) {
                        Arrays.fill(gram[a], first, a, 0);
                    }
                }
            }
        });
    }

    private static void column(double[][] matrix, int rows, int index, double[] column) {
        for (int k = 0; k < rows; k++) {
            column[k] = matrix[k][index];
        }
    }
}
