package org.ossbba.spatial.relaxation;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.spatial.formulation.LinearRow;

/**
 * An inequality that no feasible point of a box misses. Most kinds are recipes in the bounds, so they tighten as the box
 * shrinks. Immutable.
 */
public interface Cut {
    /** Beyond this, a bound as a coefficient does more harm to the linear program than good. */
    double LARGEST_BOUND = 1e9;

    /** Adds the terms for the buffer's bounds. */
    void write(CutBuffer buffer);

    /** Whether other bounds give another inequality. */
    default boolean followsBounds() {
        return true;
    }

    private static double end(CutBuffer buffer, int variable, boolean upper) {
        double end = upper ? buffer.upper[variable] : buffer.lower[variable];
        if (!(Math.abs(end) <= LARGEST_BOUND)) {
            buffer.reject();
        }
        return end;
    }

    /** The product of the distances to two bounds is not negative: a McCormick inequality, a secant or an end tangent. */
    record Envelope(int first, boolean firstUpper, int second, boolean secondUpper) implements Cut {
        @Override
        public void write(CutBuffer buffer) {
            buffer.addProduct(
                    firstUpper == secondUpper ? 1 : -1,
                    first,
                    end(buffer, first, firstUpper),
                    second,
                    end(buffer, second, secondUpper));
        }
    }

    /** {@code (x - a)(x - b) >= 0}: a tangent if a = b, and a chord if they are neighbouring values of an integer. */
    record Tangent(int variable, double a, double b) implements Cut {
        @Override
        public void write(CutBuffer buffer) {
            buffer.addProduct(1, variable, a, variable, b);
        }

        @Override
        public boolean followsBounds() {
            return false;
        }
    }

    /** The slack of a linear row times the distance to a bound is not negative. */
    record RowProduct(LinearRow row, boolean rowUpper, int variable, boolean variableUpper) implements Cut {
        @Override
        public void write(CutBuffer buffer) {
            double sign = rowUpper == variableUpper ? 1 : -1;
            double end = end(buffer, variable, variableUpper);
            double side = rowUpper ? row.upper : row.lower;
            for (int k = 0; k < row.size(); k++) {
                buffer.addProduct(sign * row.coefficients[k], row.columns[k], 0, variable, end);
            }
            buffer.add(-sign, side, variable);
            buffer.addConstant(sign * side, end);
        }
    }

    /**
     * With each variable scaled to y in [-1, 1], the sum of {@code 1 + sign * y[i] * y[j]} round a cycle is at least 2 if
     * the number of positive signs is odd. The sum is multilinear, so it is least at a corner, where the values cannot
     * change an odd number of times. Three edges give the triangle inequalities.
     */
    final class OddCycle implements Cut {
        private final int[] variables;
        private final boolean[] positive;

        /** Edge k joins variable k to the next. */
        public OddCycle(int[] variables, boolean[] positive) {
            this.variables = variables;
            this.positive = positive;
        }

        @Override
        public void write(CutBuffer buffer) {
            for (int k = 0; k < variables.length; k++) {
                int i = variables[k];
                int j = variables[(k + 1) % variables.length];
                double weight = 1 / (radius(buffer, i) * radius(buffer, j));
                buffer.addProduct(positive[k] ? weight : -weight, i, centre(buffer, i), j, centre(buffer, j));
            }
            buffer.addConstant(variables.length - 2, 1 + 16 * Kernels.EPSILON);
        }

        private static double centre(CutBuffer buffer, int j) {
            return (end(buffer, j, false) + end(buffer, j, true)) / 2;
        }

        private static double radius(CutBuffer buffer, int j) {
            double centre = centre(buffer, j);
            double radius = Math.max(buffer.upper[j] - centre, centre - buffer.lower[j]);
            if (radius <= 1e-4 * Math.max(1, Math.abs(centre))) {
                buffer.reject();
            }
            return radius;
        }
    }

    /** A row that holds in the box where it was found, and so in every part of it. */
    record Fixed(LinearRow row) implements Cut {
        @Override
        public void write(CutBuffer buffer) {
            for (int k = 0; k < row.size(); k++) {
                buffer.add(row.coefficients[k], row.columns[k], 0.0);
            }
            buffer.addConstant(-1, row.lower);
        }

        @Override
        public boolean followsBounds() {
            return false;
        }
    }
}
