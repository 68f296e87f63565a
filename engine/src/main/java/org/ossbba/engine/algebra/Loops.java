package org.ossbba.engine.algebra;

/**
 * The innermost loops of the dense work, in plain Java. The JIT compiler vectorises the sums of rows, and never the dots.
 *
 * <p>A subclass may do them faster, but must round each operation as they do here. Then it can take over at any moment
 * without changing a search.
 */
public class Loops {
    /** {@code y += a x} over a range. */
    public void add(double[] y, double a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i];
        }
    }

    /** {@code y += a x + b z} over a range. */
    public void add(double[] y, double a, double[] x, double b, double[] z, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i] + b * z[i];
        }
    }

    /** Adds four of the rows, each times its weight, in one pass over y. */
    public void addFour(double[] y, double[] weights, double[][] rows, int j, int k, int l, int m, int from, int to) {
        double a = weights[j];
        double b = weights[k];
        double c = weights[l];
        double d = weights[m];
        double[] p = rows[j];
        double[] q = rows[k];
        double[] r = rows[l];
        double[] s = rows[m];
        for (int i = from; i < to; i++) {
            y[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    /**
     * Adds {@code left[i][k] * right[k]} to row i of the result over a range of columns, for the four rows from the first,
     * and for each k of a range in its order.
     */
    public void multiplyFour(
            double[][] result, double[][] left, double[][] right, int first, int kFrom, int kTo, int from, int to) {
        for (int i = first; i < first + 4; i++) {
            int k = kFrom;
            for (; k + 3 < kTo; k += 4) {
                addInOrder(result[i], left[i], right, k, from, to);
            }
            for (; k < kTo; k++) {
                add(result[i], left[i][k], right[k], from, to);
            }
        }
    }

    private static void addInOrder(double[] y, double[] weights, double[][] rows, int k, int from, int to) {
        double a = weights[k];
        double b = weights[k + 1];
        double c = weights[k + 2];
        double d = weights[k + 3];
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double[] s = rows[k + 3];
        for (int i = from; i < to; i++) {
            y[i] = y[i] + a * p[i] + b * q[i] + c * r[i] + d * s[i];
        }
    }

    /** Keeps eight sums side by side, as two vectors of four do. */
    public double dot(double[] x, double[] y, int length) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        double e = 0;
        double f = 0;
        double g = 0;
        double h = 0;
        int i = 0;
        for (; i + 7 < length; i += 8) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
            e += x[i + 4] * y[i + 4];
            f += x[i + 5] * y[i + 5];
            g += x[i + 6] * y[i + 6];
            h += x[i + 7] * y[i + 7];
        }
        double sum = ((a + e) + (b + f)) + ((c + g) + (d + h));
        for (; i < length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** Turns two rows in their plane, over a range. */
    public void rotate(double[] p, double[] q, double cos, double sin, int from, int to) {
        for (int i = from; i < to; i++) {
            double u = p[i];
            double v = q[i];
            p[i] = cos * u + sin * v;
            q[i] = cos * v - sin * u;
        }
    }
}
