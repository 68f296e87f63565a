package org.ossbba.spi.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/** First derivatives of quadratic functions as written, summed in double-double and rounded once. */
public final class Gradient {
    /** By variable, for a function with more terms than there are variables. Otherwise it is empty. */
    private final @Nullable Sum[] dense;

    private final Map<Integer, Sum> sparse = new HashMap<>();

    private Gradient(int denseSize) {
        dense = new Sum[denseSize];
    }

    /** The gradient of a function at a point, as a linear form with no constant. */
    public static Linear at(Quadratic given, double[] point) {
        Quadratic function = given.asWritten();
        Linear linear = function.linear();
        if (function.isLinear()) {
            return linear.minus(linear.constant());
        }
        Gradient gradient = new Gradient(function.size() + linear.size() > point.length ? point.length : 0);
        for (int k = 0; k < linear.size(); k++) {
            gradient.entry(linear.variable(k)).add(linear.coefficient(k));
        }
        for (int k = 0; k < function.size(); k++) {
            gradient.addTerm(function, k, point);
        }
        for (Product product : function.products()) {
            gradient.add(product.coefficient(), product.left(), Sum.of(product.right(), point));
            gradient.add(product.coefficient(), product.right(), Sum.of(product.left(), point));
        }
        return gradient.rounded();
    }

    /** The terms of degree two alone, of a function with no factored products. */
    public static Quadratic curvature(Quadratic function) {
        Quadratic.Builder sum = Quadratic.builder();
        for (int k = 0; k < function.size(); k++) {
            sum.add(function.coefficient(k), function.first(k), function.second(k));
        }
        return sum.build();
    }

    private void addTerm(Quadratic function, int term, double[] point) {
        int i = function.first(term);
        int j = function.second(term);
        if (point[j] != 0) {
            entry(i).add(function.coefficient(term), point[j]);
        }
        if (point[i] != 0) {
            entry(j).add(function.coefficient(term), point[i]);
        }
    }

    private void add(double coefficient, Linear factor, Sum otherFactor) {
        for (int k = 0; k < factor.size(); k++) {
            entry(factor.variable(k)).add(coefficient, factor.coefficient(k), otherFactor);
        }
    }

    private Sum entry(int variable) {
        Sum sum = dense.length > 0 ? dense[variable] : sparse.get(variable);
        if (sum == null) {
            sum = new Sum();
            if (dense.length > 0) {
                dense[variable] = sum;
            } else {
                sparse.put(variable, sum);
            }
        }
        return sum;
    }

    private Linear rounded() {
        Linear.Builder form = Linear.builder();
        for (int j = 0; j < dense.length; j++) {
            Sum sum = dense[j];
            form.add(sum == null ? 0 : sum.value(), j);
        }
        for (Map.Entry<Integer, Sum> entry : sparse.entrySet()) {
            form.add(entry.getValue().value(), entry.getKey());
        }
        return form.build();
    }

    /** The forms that all vanish along a direction in which a function is constant. */
    public static List<Linear> forms(Quadratic function) {
        List<Linear> forms = new ArrayList<>(List.of(function.linear()));
        for (Product product : function.products()) {
            forms.add(product.left());
            forms.add(product.right());
        }
        Map<Integer, Linear.Builder> gradient = new TreeMap<>();
        for (int k = 0; k < 2 * function.size(); k++) {
            int by = k % 2 == 0 ? function.first(k / 2) : function.second(k / 2);
            gradient.putIfAbsent(by, Linear.builder());
            Objects.requireNonNull(gradient.get(by))
                    .add(function.coefficient(k / 2), function.first(k / 2) + function.second(k / 2) - by);
        }
        for (Linear.Builder derivative : gradient.values()) {
            forms.add(derivative.build());
        }
        return forms;
    }
}
