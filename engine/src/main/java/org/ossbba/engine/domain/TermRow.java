package org.ossbba.engine.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ossbba.engine.problem.Intervals;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** A row as interval arithmetic wants it: terms {@code ax^2 + bx} in one variable, and terms {@code a(x + p)(y + q)}. */
final class TermRow {
    private static final double ROUNDING = 1e-15;

    final int[] first;
    final int[] second;
    final double[] quadratic;
    final double[] linear;
    /** The p and q of each term, or empty if all are 0. */
    double[] firstShift = {};

    double[] secondShift = {};
    double lower;
    double upper;

    TermRow(Quadratic body, double lower, double upper) {
        this.lower = lower;
        this.upper = upper;
        Linear linearPart = body.linear();
        int capacity = linearPart.size() + body.size();
        int[] firsts = new int[capacity];
        int[] seconds = new int[capacity];
        quadratic = new double[capacity];
        linear = new double[capacity];
        int size = linearPart.size();
        for (int k = 0; k < size; k++) {
            firsts[k] = linearPart.variable(k);
            seconds[k] = firsts[k];
            linear[k] = linearPart.coefficient(k);
        }
        for (int k = 0; k < body.size(); k++) {
            int i = body.first(k);
            int t = i == body.second(k) ? Arrays.binarySearch(firsts, 0, linearPart.size(), i) : -1;
            if (t < 0) {
                t = size++;
            }
            firsts[t] = i;
            seconds[t] = body.second(k);
            quadratic[t] = body.coefficient(k);
        }
        first = Arrays.copyOf(firsts, size);
        second = Arrays.copyOf(seconds, size);
    }

    /**
     * Writes axy + bx + cy as one product, where x or y is unbounded and neither is in another product. Apart, the terms
     * of xy + 2x = 800y bound nothing, but together they keep x below 800.
     *
     * @return whether there was any such product
     */
    boolean factor(Problem problem) {
        Map<Integer, Integer> products = new HashMap<>();
        Map<Integer, Integer> linearTerms = new HashMap<>();
        for (int t = 0; t < size(); t++) {
            if (quadratic[t] == 0) {
                linearTerms.put(first[t], t);
            } else {
                products.put(first[t], products.getOrDefault(first[t], 0) + 1);
                products.put(second[t], products.getOrDefault(second[t], 0) + 1);
            }
        }
        for (int t = 0; t < size(); t++) {
            int x = first[t];
            int y = second[t];
            int ofX = linearTerms.getOrDefault(x, -1);
            int ofY = linearTerms.getOrDefault(y, -1);
            if (x != y
                    && Math.max(ofX, ofY) >= 0
                    && products.getOrDefault(x, 0) + products.getOrDefault(y, 0) == 2
                    && !(problem.isBounded(x) && problem.isBounded(y))) {
                absorb(t, ofX, ofY);
            }
        }
        return firstShift.length > 0;
    }

    private void absorb(int term, int ofFirst, int ofSecond) {
        if (firstShift.length == 0) {
            firstShift = new double[size()];
            secondShift = new double[size()];
        }
        if (ofSecond >= 0) {
            firstShift[term] = linear[ofSecond] / quadratic[term];
            linear[ofSecond] = 0;
        }
        if (ofFirst >= 0) {
            secondShift[term] = linear[ofFirst] / quadratic[term];
            linear[ofFirst] = 0;
        }
        double constant = quadratic[term] * firstShift[term] * secondShift[term];
        lower += constant - ROUNDING * (Math.abs(constant) + Math.abs(lower));
        upper += constant + ROUNDING * (Math.abs(constant) + Math.abs(upper));
    }

    /** An end of the interval of a product's factor, rounded in a direction. */
    static double shifted(double end, double shift, double direction) {
        return shift == 0 ? end : end + shift + direction * ROUNDING * Math.abs(shift);
    }

    double shift(int term, boolean ofFirst) {
        return firstShift.length == 0 ? 0 : ofFirst ? firstShift[term] : secondShift[term];
    }

    int size() {
        return first.length;
    }

    /** The least of a term times a sign. */
    double least(int term, double sign, double[] lowers, double[] uppers) {
        int i = first[term];
        int j = second[term];
        double a = sign * quadratic[term];
        if (i == j) {
            return Intervals.leastParabola(a, sign * linear[term], lowers[i], uppers[i]);
        }
        double xLower = shifted(lowers[i], shift(term, true), -1);
        double xUpper = shifted(uppers[i], shift(term, true), 1);
        double yLower = shifted(lowers[j], shift(term, false), -1);
        double yUpper = shifted(uppers[j], shift(term, false), 1);
        return a > 0
                ? a * Intervals.leastProduct(xLower, xUpper, yLower, yUpper)
                : -a * Intervals.leastProduct(-xUpper, -xLower, yLower, yUpper);
    }
}
