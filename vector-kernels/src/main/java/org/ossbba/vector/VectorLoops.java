package org.ossbba.vector;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.ossbba.engine.algebra.Loops;

/**
 * The dense loops on vectors of four. They round as the scalar ones do, so none fuses a product with a sum. Each is one
 * small method, since a vector that crosses a call becomes an object.
 *
 * <p>A sum of rows computes its last four entries first and stores them last. They may overlap the others, which saves a
 * scalar loop for the remainder.
 */
public final class VectorLoops extends Loops {
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

    /** Throws {@link UnsupportedOperationException} if the processor's vectors are shorter. */
    public VectorLoops() {
        if (DoubleVector.SPECIES_PREFERRED.length() < FOUR.length()) {
            throw new UnsupportedOperationException("the processor has no vectors of four doubles");
        }
    }

    @Override
    public void add(double[] y, double a, double[] x, int from, int to) {
        if (to - from < 4) {
            super.add(y, a, x, from, to);
            return;
        }
        DoubleVector av = DoubleVector.broadcast(FOUR, a);
        int last = to - 4;
        DoubleVector end = fromArray(FOUR, y, last).add(fromArray(FOUR, x, last).mul(av));
        for (int i = from; i < last; i += 4) {
            fromArray(FOUR, y, i).add(fromArray(FOUR, x, i).mul(av)).intoArray(y, i);
        }
        end.intoArray(y, last);
    }

    @Override
    public void add(double[] y, double a, double[] x, double b, double[] z, int from, int to) {
        if (to - from < 4) {
            super.add(y, a, x, b, z, from, to);
            return;
        }
        DoubleVector av = DoubleVector.broadcast(FOUR, a);
        DoubleVector bv = DoubleVector.broadcast(FOUR, b);
        int last = to - 4;
        DoubleVector end = fromArray(FOUR, y, last)
                .add(fromArray(FOUR, x, last)
                        .mul(av)
                        .add(fromArray(FOUR, z, last).mul(bv)));
        for (int i = from; i < last; i += 4) {
            fromArray(FOUR, y, i)
                    .add(fromArray(FOUR, x, i).mul(av).add(fromArray(FOUR, z, i).mul(bv)))
                    .intoArray(y, i);
        }
        end.intoArray(y, last);
    }

    @Override
    public void addFour(double[] y, double[] weights, double[][] rows, int j, int k, int l, int m, int from, int to) {
        if (to - from < 4) {
            super.addFour(y, weights, rows, j, k, l, m, from, to);
            return;
        }
        DoubleVector a = DoubleVector.broadcast(FOUR, weights[j]);
        DoubleVector b = DoubleVector.broadcast(FOUR, weights[k]);
        DoubleVector c = DoubleVector.broadcast(FOUR, weights[l]);
        DoubleVector d = DoubleVector.broadcast(FOUR, weights[m]);
        double[] p = rows[j];
        double[] q = rows[k];
        double[] r = rows[l];
        double[] s = rows[m];
        int last = to - 4;
        DoubleVector first =
                fromArray(FOUR, p, last).mul(a).add(fromArray(FOUR, q, last).mul(b));
        DoubleVector second =
                fromArray(FOUR, r, last).mul(c).add(fromArray(FOUR, s, last).mul(d));
        DoubleVector end = fromArray(FOUR, y, last).add(first.add(second));
        for (int i = from; i < last; i += 4) {
            DoubleVector third =
                    fromArray(FOUR, p, i).mul(a).add(fromArray(FOUR, q, i).mul(b));
            DoubleVector fourth =
                    fromArray(FOUR, r, i).mul(c).add(fromArray(FOUR, s, i).mul(d));
            fromArray(FOUR, y, i).add(third.add(fourth)).intoArray(y, i);
        }
        end.intoArray(y, last);
    }

    @Override
    public void multiplyFour(
            double[][] result, double[][] left, double[][] right, int first, int kFrom, int kTo, int from, int to) {
        int k = kFrom;
        int whole = from + (to - from & -4);
        for (; k + 3 < kTo; k += 4) {
            addToTwo(result[first], result[first + 1], left[first], left[first + 1], right, k, from, whole);
            addToTwo(result[first + 2], result[first + 3], left[first + 2], left[first + 3], right, k, from, whole);
        }
        if (whole < to) {
            super.multiplyFour(result, left, right, first, kFrom, k, whole, to);
        }
        if (k < kTo) {
            super.multiplyFour(result, left, right, first, k, kTo, from, to);
        }
    }

    /** Each of the four rows is loaded once for two sums. Tiles held in registers were slower on large matrices. */
    private static void addToTwo(
            double[] y, double[] z, double[] u, double[] v, double[][] rows, int k, int from, int to) {
        DoubleVector a = DoubleVector.broadcast(FOUR, u[k]);
        DoubleVector b = DoubleVector.broadcast(FOUR, u[k + 1]);
        DoubleVector c = DoubleVector.broadcast(FOUR, u[k + 2]);
        DoubleVector d = DoubleVector.broadcast(FOUR, u[k + 3]);
        DoubleVector e = DoubleVector.broadcast(FOUR, v[k]);
        DoubleVector f = DoubleVector.broadcast(FOUR, v[k + 1]);
        DoubleVector g = DoubleVector.broadcast(FOUR, v[k + 2]);
        DoubleVector h = DoubleVector.broadcast(FOUR, v[k + 3]);
        double[] first = rows[k];
        double[] second = rows[k + 1];
        double[] third = rows[k + 2];
        double[] fourth = rows[k + 3];
        for (int i = from; i < to; i += 4) {
            DoubleVector p = fromArray(FOUR, first, i);
            DoubleVector q = fromArray(FOUR, second, i);
            DoubleVector r = fromArray(FOUR, third, i);
            DoubleVector s = fromArray(FOUR, fourth, i);
            fromArray(FOUR, y, i)
                    .add(p.mul(a))
                    .add(q.mul(b))
                    .add(r.mul(c))
                    .add(s.mul(d))
                    .intoArray(y, i);
            fromArray(FOUR, z, i)
                    .add(p.mul(e))
                    .add(q.mul(f))
                    .add(r.mul(g))
                    .add(s.mul(h))
                    .intoArray(z, i);
        }
    }

    @Override
    public double dot(double[] x, double[] y, int length) {
        DoubleVector low = DoubleVector.zero(FOUR);
        DoubleVector high = DoubleVector.zero(FOUR);
        int i = 0;
        for (; i < length - 7; i += 8) {
            low = low.add(fromArray(FOUR, x, i).mul(fromArray(FOUR, y, i)));
            high = high.add(fromArray(FOUR, x, i + 4).mul(fromArray(FOUR, y, i + 4)));
        }
        DoubleVector sums = low.add(high);
        // The order of reduceLanes is unspecified.
        double sum = (sums.lane(0) + sums.lane(1)) + (sums.lane(2) + sums.lane(3));
        for (int t = 0; t < 7 && i < length; t++, i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    @Override
    public void rotate(double[] p, double[] q, double cos, double sin, int from, int to) {
        DoubleVector cosines = DoubleVector.broadcast(FOUR, cos);
        DoubleVector sines = DoubleVector.broadcast(FOUR, sin);
        int i = from;
        for (; i < to - 3; i += 4) {
            DoubleVector u = fromArray(FOUR, p, i);
            DoubleVector v = fromArray(FOUR, q, i);
            u.mul(cosines).add(v.mul(sines)).intoArray(p, i);
            v.mul(cosines).sub(u.mul(sines)).intoArray(q, i);
        }
        if (i < to) {
            super.rotate(p, q, cos, sin, i, to);
        }
    }
}
