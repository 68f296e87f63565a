package org.ossbba.spi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Names and numbers as people read them, the same in every locale. The log, the command and the report share it.
 *
 * <p>It avoids {@link java.util.Formatter}, whose first use loads the locale data and slows every short run.
 */
public final class Text {
    private static final MathContext DIGITS = new MathContext(10, RoundingMode.HALF_EVEN);

    private Text() {}

    /**
     * Returns the text on one line. Characters that would move the cursor, drive a terminal or reorder the line are
     * written as Java escapes, and all others are kept.
     */
    public static String printable(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            int common = "\n\r\t".indexOf(c);
            if (common >= 0) {
                line.append('\\').append("nrt".charAt(common));
            } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                line.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    /** Returns up to ten significant digits, such as {@code -400.02}, {@code 1.5e-07} or {@code inf}; NaN is a dash. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < DIGITS.getPrecision()
                ? rounded.toPlainString()
                : scientific(value, rounded.precision() - 1);
    }

    /** As C's {@code %.Ne}, with a dash for what is not finite. */
    static String scientific(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent)
                        .setScale(decimals, RoundingMode.UNNECESSARY)
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** As C's {@code %.Nf}, for a finite value. */
    static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Returns an amount with its noun, such as {@code 1 node} or {@code 2 nodes}. */
    public static String count(long amount, String noun) {
        return amount + " " + noun + (amount == 1 ? "" : "s");
    }
}
