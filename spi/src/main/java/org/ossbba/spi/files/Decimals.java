package org.ossbba.spi.files;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/**
 * Turns decimal bytes into the nearest double without allocating. On the 17-digit numbers that hosts
 * write, {@link Double#parseDouble} measured about ten times slower, which is more than all the rest of the reading.
 *
 * <p>Short numbers take one exact operation (Clinger). Others are multiplied by the leading 64 bits of the power of
 * ten (Eisel and Lemire), and the few whose rounding that leaves in doubt go to the JDK.
 */
public final class Decimals {
    private static final int MOST_DIGITS = 19;
    private static final int LARGEST_POWER = 330;
    private static final int FRACTION_BITS = 52;
    private static final long SPARE_BITS = 0x1FF;
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    // 10^p lies in [leading, leading + 1) * 2^scale. Entries are made on first use, as a file needs only a few.
    private final long[] leading = new long[2 * LARGEST_POWER + 1];
    private final int[] scale = new int[2 * LARGEST_POWER + 1];
    private int end;

    /** Returns where the last number ended, which is its start if there was none. */
    public int end() {
        return end;
    }

    /** Parses the longest number at the start. Some byte that is no part of a number must follow it. */
    public double parse(byte[] text, int start) {
        boolean negative = text[start] == '-';
        int first = negative || text[start] == '+' ? start + 1 : start;
        int at = first;
        while (text[at] == '0') {
            at++;
        }
        int significant = at;
        long digits = 0;
        for (; isDigit(text[at]); at++) {
            digits = 10 * digits + (text[at] - '0');
        }
        int count = at - first;
        int power = 0;
        if (text[at] == '.') {
            boolean onlyZeros = at == significant;
            int point = ++at;
            while (onlyZeros && text[at] == '0') {
                at++;
            }
            significant = onlyZeros ? at : significant + 1;
            for (; isDigit(text[at]); at++) {
                digits = 10 * digits + (text[at] - '0');
            }
            power = point - at;
            count -= power;
        }
        if (count == 0) {
            return word(text, start, first, negative);
        }
        end = at;
        if ((text[at] | 0x20) == 'e') {
            power += exponent(text, at + 1);
        }
        double value = at - significant <= MOST_DIGITS ? nearest(digits, power) : Double.NaN;
        if (Double.isNaN(value)) {
            value = Double.parseDouble(new String(text, first, end - first, StandardCharsets.ISO_8859_1));
        }
        return negative ? -value : value;
    }

    private int exponent(byte[] text, int start) {
        int exponent = 0;
        for (int at = text[start] == '-' || text[start] == '+' ? start + 1 : start; isDigit(text[at]); end = ++at) {
            exponent = Math.min(10 * exponent + (text[at] - '0'), 100_000_000);
        }
        return text[start] == '-' ? -exponent : exponent;
    }

    /** Returns unsigned digits times a power of ten, or NaN if that cannot be rounded with certainty. */
    private double nearest(long digits, int power) {
        if (digits >>> FRACTION_BITS + 1 == 0 && Math.abs(power) < EXACT_POWERS.length) {
            return power < 0 ? (double) digits / EXACT_POWERS[-power] : (double) digits * EXACT_POWERS[power];
        }
        if (digits == 0 || Math.abs(power) > LARGEST_POWER) {
            return Double.NaN;
        }
        int entry = power + LARGEST_POWER;
        if (leading[entry] == 0) {
            tabulate(power, entry);
        }
        int shift = Long.numberOfLeadingZeros(digits);
        long factor = digits << shift;
        // Both factors have their top bit set, so this turns the signed product into the unsigned one.
        long high = Math.multiplyHigh(factor, leading[entry]) + factor + leading[entry];
        long low = factor * leading[entry];
        // The true product exceeds this one by less than one unit of its high word.
        long spare = high & SPARE_BITS;
        if (spare == SPARE_BITS || spare == 0 && low == 0) {
            return Double.NaN;
        }
        int dropped = high < 0 ? 11 : 10;
        long rounded = (high >>> dropped - 1) + 1 >>> 1;
        long exponent = (long) scale[entry] - shift + Long.SIZE + dropped + FRACTION_BITS + Double.MAX_EXPONENT;
        if (exponent < 1 || exponent >= 2 * Double.MAX_EXPONENT) {
            return Double.NaN;
        }
        // The leading bit, and any carry from the rounding, add themselves to the exponent.
        return Double.longBitsToDouble((exponent - 1 << FRACTION_BITS) + rounded);
    }

    private void tabulate(int power, int entry) {
        BigInteger ten = BigInteger.TEN.pow(Math.abs(power));
        if (power >= 0) {
            scale[entry] = ten.bitLength() - Long.SIZE;
            leading[entry] = ten.shiftRight(scale[entry]).longValue();
        } else {
            scale[entry] = 1 - ten.bitLength() - Long.SIZE;
            leading[entry] = BigInteger.ONE.shiftLeft(-scale[entry]).divide(ten).longValue();
        }
    }

    private double word(byte[] text, int start, int first, boolean negative) {
        end = start;
        if (matches(text, first, "infinity") || matches(text, first, "inf")) {
            return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        matches(text, first, "nan");
        return Double.NaN;
    }

    private boolean matches(byte[] text, int start, String word) {
        for (int k = 0; k < word.length(); k++) {
            if ((text[start + k] | 0x20) != word.charAt(k)) {
                return false;
            }
        }
        end = start + word.length();
        return true;
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
