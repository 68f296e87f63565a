package org.ossbba.engine.problem;

/** The ranges of single terms over a box, in which zero times infinity is zero. */
public final class Intervals {
    private Intervals() {}

    public static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    /** The least of {@code xy}. For the greatest, negate one interval and the result. */
    public static double leastProduct(double xLower, double xUpper, double yLower, double yUpper) {
        return Math.min(
                Math.min(times(xLower, yLower), times(xLower, yUpper)),
                Math.min(times(xUpper, yLower), times(xUpper, yUpper)));
    }

    /** The least of {@code ax^2 + bx}. For the greatest, negate a, b and the result. */
    public static double leastParabola(double a, double b, double lower, double upper) {
        if (a == 0) {
            return times(b, b > 0 ? lower : upper);
        }
        if (a > 0) {
            return parabola(a, b, Math.max(lower, Math.min(upper, -b / (2 * a))));
        }
        return Math.min(parabola(a, b, lower), parabola(a, b, upper));
    }

    private static double parabola(double a, double b, double x) {
        return x * (a * x + b);
    }
}
