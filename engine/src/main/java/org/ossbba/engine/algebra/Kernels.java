package org.ossbba.engine.algebra;

/** Dense loops, shaped so that the JIT compiler vectorises them: it does so for sums of rows, and never for dots. */
public final class Kernels {
    /** Twice the error of one operation, which also covers the arithmetic on the errors. */
    public static final double EPSILON = 2.3e-16;

    private Kernels() {}

    /** {@code y += a x} over a range. */
    public static void add(double[] y, double a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i];
        }
    }

    /** {@code y += |a x|} over a range. */
    public static void addMagnitude(double[] y, double a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += Math.abs(a * x[i]);
        }
    }

    /** {@code y += a x + b z} over a range. */
    public static void add(double[] y, double a, double[] x, double b, double[] z, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i] + b * z[i];
        }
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
            add(y, weights[a], rows[a], weights[b], rows[b], weights[c], rows[c], weights[d], rows[d], from, to);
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

    private static void add(
            double[] y,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            y[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    public static double dot(double[] x, double[] y, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += x[i] * y[i];
            second += x[i + 1] * y[i + 1];
            third += x[i + 2] * y[i + 2];
            fourth += x[i + 3] * y[i + 3];
        }
        for (; i < length; i++) {
            first += x[i] * y[i];
        }
        return (first + second) + (third + fourth);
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
