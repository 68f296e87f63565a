package org.ossbba.spi.exact;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;

/** A sum of products in double-double arithmetic, or exactly, with the sum of its terms' absolute values. */
public final class Sum {
    /** Double-double errs by about 1e-32 of the terms. Below this size, that is far under any tolerance. */
    private static final double SAFE_MAGNITUDE = 1e14;

    private static final double SAFE_CANCELLATION = 1e12;

    private static final double LAST_DIGITS = 4e-15;

    private double high;
    private double low;
    private double magnitude;
    private @Nullable BigDecimal exact;

    /** Starts at zero, in double-double. */
    public Sum() {}

    private Sum(boolean exactly) {
        exact = exactly ? BigDecimal.ZERO : null;
    }

    /** A function as written, at a point, less an offset. It is exact where double-double would not do. */
    public static Sum of(Quadratic function, double[] point, double offset) {
        Sum sum = of(function.asWritten(), point, offset, false);
        return sum.isReliable() ? sum : of(function.asWritten(), point, offset, true);
    }

    /** The same for a linear function. */
    public static Sum of(Linear function, double[] point) {
        Sum sum = of(function, point, false);
        return sum.isReliable() ? sum : of(function, point, true);
    }

    /** By how much a point misses a row, less what the last digits of a polished point explain. */
    public static double missBeyondRounding(Row row, double[] point) {
        Sum body = of(row.body(), point, 0);
        return Math.max(row.lower() - body.value(), body.value() - row.upper()) - LAST_DIGITS * body.magnitude();
    }

    private static Sum of(Quadratic function, double[] point, double offset, boolean exactly) {
        Sum sum = of(function.linear(), point, exactly);
        sum.add(-offset);
        for (int k = 0; k < function.size(); k++) {
            sum.addTerm(function, k, point);
        }
        for (Product product : function.products()) {
            sum.add(product.coefficient(), of(product.left(), point, exactly), of(product.right(), point, exactly));
        }
        return sum;
    }

    private static Sum of(Linear function, double[] point, boolean exactly) {
        Sum sum = new Sum(exactly);
        sum.add(function.constant());
        for (int k = 0; k < function.size(); k++) {
            sum.add(function.coefficient(k), point[function.variable(k)]);
        }
        return sum;
    }

    /** A method of its own is compiled long before the loop that calls it, and at a vertex most terms are zero. */
    private void addTerm(Quadratic function, int term, double[] point) {
        double first = point[function.first(term)];
        if (first != 0) {
            add(function.coefficient(term), first, point[function.second(term)]);
        }
    }

    /** A sum that overflowed counts as reliable, since its value shows that. */
    private boolean isReliable() {
        return !(magnitude > SAFE_MAGNITUDE && magnitude > SAFE_CANCELLATION * Math.abs(value()))
                || Double.isInfinite(magnitude);
    }

    public void add(double term) {
        add(term, 1);
    }

    public void add(double a, double b) {
        double product = a * b;
        if (exact != null) {
            exact = exact.add(new BigDecimal(a).multiply(new BigDecimal(b)));
        }
        accumulate(product, Math.fma(a, b, -product), Math.abs(product));
    }

    public void add(double a, double b, double c) {
        double pair = a * b;
        double product = pair * c;
        if (exact != null) {
            exact = exact.add(new BigDecimal(a).multiply(new BigDecimal(b)).multiply(new BigDecimal(c)));
        }
        accumulate(product, Math.fma(pair, c, -product) + Math.fma(a, b, -pair) * c, Math.abs(product));
    }

    /** Adds a multiple of another sum, of which it takes the leading 106 bits. */
    public void add(double a, double b, Sum other) {
        add(a, b, other.value());
        add(a, b, other.remainder());
    }

    private void add(double coefficient, Sum left, Sum right) {
        double before = magnitude;
        if (exact != null && left.exact != null && right.exact != null) {
            exact = exact.add(new BigDecimal(coefficient).multiply(left.exact).multiply(right.exact));
        } else {
            add(coefficient, left.value(), right);
            add(coefficient, left.remainder(), right.value());
        }
        // The rounding of one factor is scaled by the value of the other, not by its terms.
        magnitude = before
                + Math.abs(coefficient)
                        * Math.max(left.magnitude * Math.abs(right.value()), right.magnitude * Math.abs(left.value()));
    }

    private void accumulate(double term, double termError, double termMagnitude) {
        double next = high + term;
        double absorbed = next - high;
        low += (high - (next - absorbed)) + (term - absorbed) + termError;
        high = next;
        magnitude += termMagnitude;
    }

    /** The nearest double. */
    public double value() {
        return exact == null ? high + low : exact.doubleValue();
    }

    /** What {@link #value()} leaves out. */
    private double remainder() {
        double value = value();
        if (exact != null && Double.isFinite(value)) {
            return exact.subtract(new BigDecimal(value)).doubleValue();
        }
        double absorbed = value - high;
        return (high - (value - absorbed)) + (low - absorbed);
    }

    public double magnitude() {
        return magnitude;
    }
}
