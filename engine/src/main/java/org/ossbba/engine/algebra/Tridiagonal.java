package org.ossbba.engine.algebra;

import org.ossbba.engine.limits.Clock;

/** Eigenvalues of a symmetric tridiagonal matrix, by implicit QR steps with Wilkinson's shift. */
final class Tridiagonal {
    private Tridiagonal() {}

    /**
     * Turns the diagonal into the eigenvalues, and applies the same rotations to the rows. Rows of the identity become
     * the eigenvectors.
     *
     * @param beside entry k couples k and k + 1; it is destroyed
     */
    static void diagonalise(double[] diagonal, double[] beside, double[][] rows, Clock clock) {
        double negligible = 1e-17
                * Math.max(Kernels.largest(diagonal, diagonal.length), Kernels.largest(beside, diagonal.length - 1));
        int last = diagonal.length - 1;
        for (int steps = 60 * diagonal.length; last > 0 && steps > 0; steps--) {
            int first = last;
            while (first > 0 && Math.abs(beside[first - 1]) > negligible) {
                first--;
            }
            if (first == last) {
                clock.check();
                last--;
            } else {
                chaseBulge(diagonal, beside, rows, first, last);
            }
        }
    }

    private static void chaseBulge(double[] diagonal, double[] beside, double[][] rows, int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double coupling = beside[last - 1] * beside[last - 1];
        double shift = diagonal[last] - coupling / (half + Math.copySign(Math.sqrt(half * half + coupling), half));
        double x = diagonal[first] - shift;
        double bulge = beside[first];
        for (int k = first; k < last; k++) {
            double length = Math.sqrt(x * x + bulge * bulge);
            double cos = length == 0 ? 1 : x / length;
            double sin = length == 0 ? 0 : bulge / length;
            if (k > first) {
                beside[k - 1] = length;
            }
            double difference = diagonal[k + 1] - diagonal[k];
            double moved = sin * (sin * difference + 2 * cos * beside[k]);
            beside[k] = cos * sin * difference + (cos * cos - sin * sin) * beside[k];
            diagonal[k] += moved;
            diagonal[k + 1] -= moved;
            x = beside[k];
            if (k + 1 < last) {
                bulge = sin * beside[k + 1];
                beside[k + 1] *= cos;
            }
            Kernels.rotate(rows[k], rows[k + 1], cos, sin);
        }
    }
}
