package org.ossbba.certificate;

import java.math.BigInteger;

/** The number {@code digits * 2^exponent}. Every double is one, and sums and products are exact. */
record Exact(BigInteger digits, int exponent) {
    static final Exact ZERO = new Exact(BigInteger.ZERO, 0);
    static final Exact ONE = new Exact(BigInteger.ONE, 0);

    /** Takes a finite double. BigDecimal would do, but it pays for a power of five on every conversion. */
    static Exact of(double value) {
        int exponent = Math.getExponent(value) - 52;
        return value == 0 ? ZERO : new Exact(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    Exact plus(Exact other) {
        int common = Math.min(exponent, other.exponent);
        return new Exact(
                digits.shiftLeft(exponent - common).add(other.digits.shiftLeft(other.exponent - common)), common);
    }

    Exact minus(Exact other) {
        return plus(new Exact(other.digits.negate(), other.exponent));
    }

    Exact times(Exact other) {
        return new Exact(digits.multiply(other.digits), exponent + other.exponent);
    }

    Exact abs() {
        return new Exact(digits.abs(), exponent);
    }

    int signum() {
        return digits.signum();
    }

    boolean exceeds(Exact other) {
        return minus(other).signum() > 0;
    }

    /** A nearby double: two roundings away at most, unless it is out of range. */
    double approximately() {
        int dropped = Math.max(0, digits.bitLength() - 62);
        return Math.scalb(digits.shiftRight(dropped).doubleValue(), exponent + dropped);
    }
}
