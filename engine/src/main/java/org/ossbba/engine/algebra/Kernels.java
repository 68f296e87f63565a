package org.ossbba.engine.algebra;

/** Dense sums and products, by the fastest {@link Loops} that are ready. */
public final class Kernels {
    /** Twice the error of one operation, which also covers the arithmetic on the errors. */
    public static final double EPSILON = 2.3e-16;

    /** So many rows of a product's right factor stay in the cache while all of the left passes by. */
    private static final int PANEL = 64;

    /** Read without a lock: a thread that still sees the old ones gets the same results. */
    private static Loops loops = new Loops();

    private Kernels() {}

    /** Makes all threads use these from now on. */
    public static void use(Loops faster) {
        loops = faster;
    }

    /** {@code y += a x} over a range. */
    public static void add(double[] y, double a, double[] x, int from, int to) {
        loops.add(y, a, x, from, to);
    }

    /** {@code y += |a x|} over a range. */
    public static void addMagnitude(double[] y, double a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += Math.abs(a * x[i]);
        }
    }

    /** {@code y += a x + b z} over a range. */
    public static void add(double[] y, double a, double[] x, double b, double[] z, int from, int to) {
        loops.add(y, a, x, b, z, from, to);
    }

    /** Adds {@code weights[k] * rows[k]} for each k below the count, four rows to a pass over y. */
    public static void combine(double[] y, double[] weights, double[][] rows, int count, int from, int to) {
        int k = 0;
        while (true) {
            int a = nextNonZero(weights, k, count);
            int b = nextNonZero(weights, a + 1, count);
            int c = nextNonZero(weights, b + 1, count);
            int d = nextNonZero(weights, c + 1, count);
            if (d >= count) {
                if (b < count) {
                    add(y, weights[a], rows[a], weights[b], rows[b], from, to);
                }
                int odd = c < count ? c : b < count ? count : a;
                if (odd < count) {
                    add(y, weights[odd], rows[odd], from, to);
                }
                return;
            }
            loops.addFour(y, weights, rows, a, b, c, d, from, to);
            k = d + 1;
        }
    }

    private static int nextNonZero(double[] weights, int from, int count) {
        int k = from;
        while (k < count && weights[k] == 0) {
            k++;
        }
        return k;
    }

    /**
     * Adds the product of two matrices to a third, over a range of its columns.
     *
     * @param rowFrom with rowTo, the rows of the result and of the left factor; their number is a multiple of four
     * @param inner the number of the right factor's rows
     */
    public static void multiply(
            double[][] result, double[][] left, double[][] right, int rowFrom, int rowTo, int inner, int from, int to) {
        for (int k = 0; k < inner; k += PANEL) {
            for (int i = rowFrom; i < rowTo; i += 4) {
                loops.multiplyFour(result, left, right, i, k, Math.min(inner, k + PANEL), from, to);
            }
        }
    }

    public static double dot(double[] x, double[] y, int length) {
        return loops.dot(x, y, length);
    }

    static void rotate(double[] p, double[] q, double cos, double sin) {
        loops.rotate(p, q, cos, sin, 0, p.length);
    }

    /** The largest absolute value among the first entries; NaNs are passed over. */
    public static double largest(double[] x, int length) {
        double largest = 0;
        for (int i = 0; i < length; i++) {
            double size = Math.abs(x[i]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    public static void scale(double[] x, double factor, int length) {
        for (int i = 0; i < length; i++) {
            x[i] *= factor;
        }
    }

    /**
     * Gram-Schmidt: removes from x its parts along the first rows, and returns the length of what is left.
     *
     * @param length the rows are orthonormal in that many leading entries, and any others are carried along
     */
    public static double orthogonalise(double[] x, double[][] rows, int count, int length, double[] weights) {
        // Once leaves parts of the size of the rounding of x, which matters when little of x is left.
        removeParts(x, rows, count, length, weights);
        removeParts(x, rows, count, length, weights);
        return Math.sqrt(dot(x, x, length));
    }

    /** One pass of {@link #orthogonalise}, which leaves in the weights the multiple of each row that it added. */
    public static void removeParts(double[] x, double[][] rows, int count, int length, double[] weights) {
        for (int k = 0; k < count; k++) {
            weights[k] = -dot(rows[k], x, length);
        }
        combine(x, weights, rows, count, 0, x.length);
    }
}
