package org.ossbba.outcome.proof;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

/**
 * How a function as written, which the checker sees, differs from its products multiplied out, which the search sees.
 * Every bound is charged for a coefficient's last digit. More is lost where large products cancel each other.
 */
final class LostDigits {
    /** Stands for the factor 1 in a term of lower degree. */
    private static final int ONE = -1;

    private static final double LAST_DIGIT = 0x1p-51;
    /** A coefficient of curvature that is off by this share can have another sign or rank as written. */
    private static final double MOST_OF_CURVATURE = 1e-9;

    private final Model model;
    private final Map<Pair, BigDecimal> written = new HashMap<>();
    private final Map<Pair, Double> shown = new HashMap<>();

    private record Pair(int first, int second) {
        static Pair of(int one, int other) {
            return new Pair(Math.min(one, other), Math.max(one, other));
        }
    }

    private interface Terms {
        void accept(Pair pair, double coefficient);
    }

    private LostDigits(Model model, Quadratic function) {
        this.model = model;
        for (Product product : function.asWritten().products()) {
            if (product.left().size() == 1 || product.right().size() == 1) {
                multiplyOut(product);
            }
        }
        if (!written.isEmpty()) {
            forEach(
                    function.asWritten(),
                    (pair, term) -> written.computeIfPresent(pair, (key, sum) -> sum.add(new BigDecimal(term))));
            forEach(function, (pair, term) -> {
                if (written.containsKey(pair)) {
                    shown.put(pair, term);
                }
            });
        }
    }

    /** The change in the function's value within the finite bounds; infinite if its curvature is another. */
    static double of(Model model, Quadratic function) {
        return new LostDigits(model, function).change();
    }

    private void multiplyOut(Product product) {
        BigDecimal coefficient = new BigDecimal(product.coefficient());
        forEach(product.left(), (left, a) -> {
            BigDecimal scaled = coefficient.multiply(new BigDecimal(a));
            forEach(
                    product.right(),
                    (right, b) -> written.merge(
                            Pair.of(left.second, right.second), scaled.multiply(new BigDecimal(b)), BigDecimal::add));
        });
    }

    private static void forEach(Quadratic function, Terms terms) {
        forEach(function.linear(), terms);
        for (int k = 0; k < function.size(); k++) {
            terms.accept(Pair.of(function.first(k), function.second(k)), function.coefficient(k));
        }
    }

    private static void forEach(Linear linear, Terms terms) {
        terms.accept(Pair.of(ONE, ONE), linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            terms.accept(Pair.of(ONE, linear.variable(k)), linear.coefficient(k));
        }
    }

    private double change() {
        double change = 0;
        for (Map.Entry<Pair, BigDecimal> term : written.entrySet()) {
            Pair pair = term.getKey();
            double seen = shown.getOrDefault(pair, 0.0);
            double error =
                    Math.abs(term.getValue().subtract(new BigDecimal(seen)).doubleValue());
            if (pair.first != ONE && error > MOST_OF_CURVATURE * Math.abs(seen)) {
                return Double.POSITIVE_INFINITY;
            }
            if (error > LAST_DIGIT * Math.abs(seen)) {
                change += error * reach(pair.first) * reach(pair.second);
            }
        }
        return change;
    }

    private double reach(int index) {
        if (index == ONE) {
            return 1;
        }
        Variable variable = model.variables().get(index);
        return Math.max(sizeOf(variable.lower()), sizeOf(variable.upper()));
    }

    private static double sizeOf(double bound) {
        return Double.isFinite(bound) ? Math.abs(bound) : 1;
    }
}
