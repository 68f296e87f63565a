package org.ossbba.certificate;

import static org.ossbba.certificate.Rounding.down;
import static org.ossbba.certificate.Rounding.up;

import java.io.IOException;
import java.util.Arrays;
import org.ossbba.spi.Model;
import org.ossbba.spi.Variable;

/** Bounds that every feasible point obeys: the model's own, and those derived where it has none. */
final class VariableBounds {
    final double[] givenLower;
    final double[] givenUpper;
    final double[] lower;
    final double[] upper;
    private final Model model;

    VariableBounds(Model model) {
        this.model = model;
        givenLower = new double[model.variables().size()];
        givenUpper = new double[givenLower.length];
        for (Variable variable : model.variables()) {
            givenLower[variable.index()] = variable.lower();
            givenUpper[variable.index()] = variable.upper();
        }
        lower = givenLower.clone();
        upper = givenUpper.clone();
    }

    int size() {
        return lower.length;
    }

    boolean isFinite(int j) {
        return Double.isFinite(lower[j]) && Double.isFinite(upper[j]);
    }

    void requireFinite() {
        for (int j = 0; j < size(); j++) {
            if (!isFinite(j)) {
                throw noBound(j);
            }
        }
    }

    /**
     * Derives all missing bounds together. Rounded multipliers never cancel an unbounded variable exactly, so each sum of
     * rows shows only {@code sign * x[j] <= limit + leak * t}, where t is the largest |x| of an unbounded variable. But
     * then t itself is at most the largest limit plus the largest leak times t, which bounds t if that leak is below 1.
     */
    void derive(Input input, Lagrangian sum) throws IOException {
        // Entry 2j limits -x[j], and entry 2j + 1 limits x[j].
        double[] limits = new double[2 * size()];
        Arrays.setAll(limits, end -> end % 2 == 0 ? -lower[end / 2] : upper[end / 2]);
        double leak = 0;
        for (long sums = input.count(); sums > 0; sums--) {
            sum.read(input);
            double least = sum.least();
            double wholeLeak = sum.leak();
            for (long ends = input.count(); ends > 0; ends--) {
                int end = input.below(limits.length, "the index of a bound");
                int j = end / 2;
                double slope = end % 2 == 0 ? -sum.slope(j) : sum.slope(j);
                double gentlest = down(slope - sum.slopeError(j));
                double steepest = up(slope + sum.slopeError(j));
                // With slight curvature its own term is vast, and subtracting that would cancel every digit.
                double room = sum.leastCurvature(j) > 0 ? -sum.leastWithout(j) : up(sum.leastTerm(j) - least);
                if (!(gentlest > 0 && sum.leastCurvature(j) >= 0 && Double.isFinite(room))) {
                    throw noBound(j);
                }
                limits[end] = Math.min(limits[end], up(Math.max(room / gentlest, room / steepest)));
                leak = Math.max(leak, up(up(wholeLeak - sum.leak(j)) / gentlest));
            }
        }
        double largest = 0;
        for (int j = 0; j < size(); j++) {
            double limit = isFinite(j) ? 0 : Math.max(limits[2 * j], limits[2 * j + 1]);
            if (!(limit < Double.POSITIVE_INFINITY)) {
                throw noBound(j);
            }
            largest = Math.max(largest, limit);
        }
        if (!(leak <= 0.5)) {
            throw new Flaw("the derived bounds lean too much on each other");
        }
        double margin = up(leak * 2 * largest);
        for (int j = 0; j < size(); j++) {
            lower[j] = Math.max(lower[j], -up(limits[2 * j] + margin));
            upper[j] = Math.min(upper[j], up(limits[2 * j + 1] + margin));
        }
    }

    private Flaw noBound(int j) {
        return new Flaw("variable " + model.variables().get(j).name() + " is not shown to have finite bounds");
    }
}
