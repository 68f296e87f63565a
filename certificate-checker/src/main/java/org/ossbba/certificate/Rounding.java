package org.ossbba.certificate;

/**
 * The two ways in which rounding is bounded.
 *
 * <p>A single operation is rounded outwards: Java rounds to the nearest double, so the next one lies beyond the exact
 * result.
 *
 * <p>A long sum of products is computed as it comes, beside its <em>magnitude</em>, the sum of its terms' absolute
 * values. If no term passes through more than k roundings, the sum errs by at most ku / (1 - ku) times the magnitude, in
 * any order of summation, with u = 2^-53. {@link
 * #share} is 2ku, which also covers the rounding of the magnitude and of the error bound themselves.
 */
final class Rounding {
    /** No term has more than six factors, so between these limits no magnitude underflows or overflows. */
    private static final double SMALLEST = 0x1p-160;

    private static final double LARGEST = 0x1p160;

    private Rounding() {}

    static double down(double rounded) {
        return Math.nextDown(rounded);
    }

    static double up(double rounded) {
        return Math.nextUp(rounded);
    }

    /** A bound on a sum's error, as a share of its magnitude. */
    static double share(long roundings) {
        return roundings * 0x1p-52;
    }

    /** Lets a number become a factor in a long sum. */
    static double factor(double number) {
        if (number != 0 && !(Math.abs(number) >= SMALLEST && Math.abs(number) <= LARGEST)) {
            throw new Flaw("the number " + number + " is neither 0 nor between 2^-160 and 2^160 in size");
        }
        return number;
    }

    /** The same for an exact number, which passes through two roundings. One that underflows is refused too. */
    static double factor(Exact number) {
        double rounded = number.approximately();
        return factor(rounded == 0 ? number.signum() * Double.MIN_VALUE : rounded);
    }

    /** A lower bound that came out as NaN or overflowed says nothing. */
    static double orNoBound(double bound) {
        return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }
}
