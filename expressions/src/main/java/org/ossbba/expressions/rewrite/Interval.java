package org.ossbba.expressions.rewrite;

/** Interval arithmetic that rounds outwards, and only where a result is not exact. */
record Interval(double lower, double upper) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Interval UNIT = new Interval(0, 1);

    /** Covers the error of pow, and of an exponent that is rounded or taken as a nearby fraction. */
    private static final double POWER_ERROR = 1e-14;

    /** An overflow leaves the largest double as the inner end. */
    Interval {
        lower = Math.min(lower, Double.MAX_VALUE) + 0.0;
        upper = Math.max(upper, -Double.MAX_VALUE) + 0.0;
    }

    static Interval of(double value) {
        return new Interval(value, value);
    }

    boolean holdsZero() {
        return lower <= 0 && upper >= 0;
    }

    /** 1 if no member is negative, -1 if none is positive, and else 0. */
    int sign() {
        return lower >= 0 ? 1 : upper <= 0 ? -1 : 0;
    }

    /** Where nothing is left, it is the nearest end of the limits. */
    Interval within(Interval limits) {
        return new Interval(limits.clip(lower), limits.clip(upper));
    }

    double clip(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    Interval negated() {
        return new Interval(-upper, -lower);
    }

    Interval plus(Interval other) {
        return new Interval(-sumUp(-lower, -other.lower), sumUp(upper, other.upper));
    }

    private static double sumUp(double a, double b) {
        double sum = a + b;
        return !Double.isFinite(sum) || (sum - a == b && sum - b == a) ? sum : Math.nextUp(sum);
    }

    Interval times(Interval other) {
        return new Interval(-negated().greatestProduct(other), greatestProduct(other));
    }

    private double greatestProduct(Interval other) {
        return Math.max(
                Math.max(productUp(lower, other.lower), productUp(lower, other.upper)),
                Math.max(productUp(upper, other.lower), productUp(upper, other.upper)));
    }

    private static double productUp(double a, double b) {
        double product = a == 0 || b == 0 ? 0 : a * b;
        boolean underflows = a != 0 && b != 0 && (a > 0) == (b > 0) && product < Double.MIN_NORMAL;
        return underflows ? Double.MIN_NORMAL : Math.fma(a, b, -product) > 0 ? Math.nextUp(product) : product;
    }

    /** Over its members other than 0. */
    Interval reciprocal() {
        if (sign() == 0 || lower == upper && lower == 0) {
            return ALL;
        }
        if (sign() < 0) {
            return negated().reciprocal().negated();
        }
        double least = 1 / upper;
        double most = 1 / lower;
        return new Interval(
                Math.fma(least, upper, -1) > 0 ? Math.nextDown(least) : least,
                Math.fma(most, lower, -1) < 0 ? Math.nextUp(most) : most);
    }

    /** Over its members that have this power. */
    Interval power(double exponent) {
        if (exponent < 0) {
            return power(-exponent).reciprocal();
        }
        if (exponent % 2 == 1) {
            return new Interval(signedPower(lower, exponent).lower, signedPower(upper, exponent).upper);
        }
        double nearest = exponent % 2 == 0 ? Math.abs(clip(0)) : Math.max(0, lower);
        double furthest = Math.max(exponent % 2 == 0 ? -lower : 0, upper);
        return new Interval(signedPower(nearest, exponent).lower, signedPower(furthest, exponent).upper);
    }

    private static Interval signedPower(double base, double exponent) {
        if (base < 0) {
            return signedPower(-base, exponent).negated();
        }
        double value = StrictMath.pow(base, exponent);
        boolean whole = base % 1 == 0 && exponent % 1 == 0 && value < 1e15;
        if (whole || base == 0 || base == 1 || exponent == 1 || Double.isInfinite(value)) {
            return of(value);
        }
        double error = value * POWER_ERROR * (1 + Math.abs(StrictMath.log(value + Double.MIN_NORMAL)));
        return new Interval(value - error, value + error + Double.MIN_NORMAL);
    }
}
