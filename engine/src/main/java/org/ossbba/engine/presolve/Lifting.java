package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/**
 * Gives each factor of a large product a variable and an equality, so that r products over n variables still cost O(rn).
 * Small products are left to be multiplied out, so that terms can cancel, unless they are heavy penalties.
 *
 * <p>A ratio that was written as t times its denominator is lifted too, if t has no bounds. Term by term, nothing bounds t.
 */
final class Lifting implements Step {
    /** Up to this many variables in a function's products, a dense matrix over them costs little. */
    private static final int MOST_EXPANDED_VARIABLES = 300;

    private static final double LIGHT = 1e-8;
    private static final int SHORTEST_DENOMINATOR = 3;

    private final int size;
    private final Map<Linear, Integer> variableOfFactor = new LinkedHashMap<>();
    private final BitSet unbounded;
    private final Problem problem;

    /** @param unbounded the variables for which no bounds were found, as far as that is known */
    Lifting(Problem given, BitSet unbounded) {
        this.unbounded = unbounded;
        size = given.size();
        Quadratic objective = lifted(given.objective(), -1);
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            rows.add(row.withBody(lifted(row.body(), ratioIn(row.body()))));
        }
        problem = variableOfFactor.isEmpty()
                ? given
                : given.withRows(rows)
                        .withObjective(objective)
                        .withVariablesFor(variableOfFactor.keySet(), "a factor in ");
    }

    private Quadratic lifted(Quadratic function, int ratio) {
        if (ratio < 0 && (function.products().isEmpty() || (isCheapToExpand(function) && !hasPenalty(function)))) {
            return function;
        }
        Quadratic.Builder sum = Quadratic.builder().add(1, function.linear());
        Linear.Builder denominator = Linear.builder();
        for (int k = 0; k < function.size(); k++) {
            if (function.first(k) == ratio || function.second(k) == ratio) {
                denominator.add(function.coefficient(k), function.first(k) + function.second(k) - ratio);
            } else {
                sum.add(function.coefficient(k), function.first(k), function.second(k));
            }
        }
        if (ratio >= 0) {
            sum.add(1, ratio, variableOf(denominator.build()));
        }
        for (Product product : function.products()) {
            if (isLong(product)) {
                sum.add(product.coefficient(), variableOf(product.left()), variableOf(product.right()));
            } else {
                sum.add(product.coefficient(), product.left(), product.right());
            }
        }
        return sum.build().asWritten();
    }

    /** The one unbounded variable in the function's products, if it multiplies a long sum; else -1. */
    private int ratioIn(Quadratic function) {
        int ratio = -1;
        int terms = 0;
        for (int k = 0; k < 2 * function.size() && !unbounded.isEmpty(); k++) {
            int j = k % 2 == 0 ? function.first(k / 2) : function.second(k / 2);
            if (unbounded.get(j)) {
                if ((ratio >= 0 && ratio != j) || function.first(k / 2) == function.second(k / 2)) {
                    return -1;
                }
                ratio = j;
                terms++;
            }
        }
        return terms < SHORTEST_DENOMINATOR ? -1 : ratio;
    }

    /** Whether it added any variable. */
    boolean lifted() {
        return !variableOfFactor.isEmpty();
    }

    private int variableOf(Linear factor) {
        variableOfFactor.putIfAbsent(factor, size + variableOfFactor.size());
        return Objects.requireNonNull(variableOfFactor.get(factor));
    }

    /**
     * Whether one long product outweighs other terms in its variables so far that multiplying out would round them away.
     * Each variable is measured by its coefficient in the heaviest product, so that units do not matter.
     */
    private static boolean hasPenalty(Quadratic function) {
        Map<Integer, Double> scales = new HashMap<>();
        for (Product product : function.products()) {
            for (Linear factor : isLong(product) ? List.of(product.left(), product.right()) : List.<Linear>of()) {
                for (int k = 0; k < factor.size(); k++) {
                    double scale = Math.sqrt(Math.abs(product.coefficient())) * Math.abs(factor.coefficient(k));
                    scales.put(factor.variable(k), Math.max(scale, scales.getOrDefault(factor.variable(k), 0.0)));
                }
            }
        }
        boolean lost = false;
        for (int k = 0; k < function.size(); k++) {
            double heavy = scales.getOrDefault(function.first(k), 0.0) * scales.getOrDefault(function.second(k), 0.0);
            lost |= Math.abs(function.coefficient(k)) < LIGHT * heavy;
        }
        for (Product product : function.products()) {
            lost |= Math.abs(product.coefficient()) * share(product.left(), scales) * share(product.right(), scales)
                    < LIGHT;
        }
        return lost;
    }

    private static double share(Linear factor, Map<Integer, Double> scales) {
        double largest = 0;
        for (int k = 0; k < factor.size(); k++) {
            largest = Math.max(largest, Math.abs(factor.coefficient(k)) / scales.getOrDefault(factor.variable(k), 0.0));
        }
        return largest;
    }

    private static boolean isLong(Product product) {
        return product.left().size() > 1 && product.right().size() > 1;
    }

    private static boolean isCheapToExpand(Quadratic function) {
        BitSet used = new BitSet();
        for (Product product : function.products()) {
            for (Linear factor : isLong(product) ? List.of(product.left(), product.right()) : List.<Linear>of()) {
                for (int k = 0; k < factor.size(); k++) {
                    used.set(factor.variable(k));
                }
            }
        }
        return used.cardinality() <= MOST_EXPANDED_VARIABLES;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double[] restore(double[] point) {
        return Arrays.copyOf(point, size);
    }

    @Override
    public double[] restoreRay(double[] point, double[] ray) {
        return restore(ray);
    }

    @Override
    public double[] reduce(double[] point) {
        double[] extended = Arrays.copyOf(point, problem.size());
        for (Map.Entry<Linear, Integer> factor : variableOfFactor.entrySet()) {
            extended[factor.getValue()] = factor.getKey().valueAt(point);
        }
        return extended;
    }
}
