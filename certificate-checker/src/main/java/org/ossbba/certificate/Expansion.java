package org.ossbba.certificate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/**
 * A function as written, with each product that has a factor of one variable multiplied out exactly. So terms that
 * cancel, as in (x - 1)^2 - (x - 2)^2, are gone, and no others are.
 */
final class Expansion {
    /** No coefficient is zero. */
    final Map<Integer, Exact> linear = new TreeMap<>();
    /** The products that stay factored. */
    final List<Product> products = new ArrayList<>();

    private final Quadratic written;
    /** The whole coefficients of the pairs that a product touches. The other terms can be too many to copy. */
    private final Map<Pair, Exact> touched = new HashMap<>();

    /** Which of the written terms are among those. */
    private final BitSet absorbed = new BitSet();

    private Exact constant = Exact.ZERO;

    private record Pair(int first, int second) {}

    /** Takes a term in two variables. */
    interface Terms {
        void accept(double coefficient, int first, int second);
    }

    Expansion(Quadratic function) {
        written = function.asWritten();
        add(Exact.ONE, written.linear());
        for (Product product : written.products()) {
            if (product.left().size() > 1 && product.right().size() > 1) {
                products.add(product);
            } else {
                multiplyOut(Exact.of(product.coefficient()), product.left(), product.right());
            }
        }
        linear.values().removeIf(coefficient -> coefficient.signum() == 0);
        for (int k = 0; k < written.size() && !touched.isEmpty(); k++) {
            Pair pair = new Pair(written.first(k), written.second(k));
            if (touched.containsKey(pair)) {
                touched.merge(pair, Exact.of(written.coefficient(k)), Exact::plus);
                absorbed.set(k);
            }
        }
        touched.values().removeIf(coefficient -> coefficient.signum() == 0);
    }

    private void multiplyOut(Exact coefficient, Linear left, Linear right) {
        add(coefficient.times(Exact.of(left.constant())), right);
        for (int a = 0; a < left.size(); a++) {
            int i = left.variable(a);
            Exact scaled = coefficient.times(Exact.of(left.coefficient(a)));
            linear.merge(i, scaled.times(Exact.of(right.constant())), Exact::plus);
            for (int b = 0; b < right.size(); b++) {
                int j = right.variable(b);
                Exact term = scaled.times(Exact.of(right.coefficient(b)));
                touched.merge(new Pair(Math.min(i, j), Math.max(i, j)), term, Exact::plus);
            }
        }
    }

    private void add(Exact multiple, Linear terms) {
        constant = constant.plus(multiple.times(Exact.of(terms.constant())));
        for (int k = 0; k < terms.size(); k++) {
            linear.merge(terms.variable(k), multiple.times(Exact.of(terms.coefficient(k))), Exact::plus);
        }
    }

    Exact constant() {
        return constant;
    }

    /** Gives each pair of variables its one coefficient, if that is not zero, after two roundings at most. */
    void forEachTerm(Terms terms) {
        for (int k = 0; k < written.size(); k++) {
            if (!absorbed.get(k)) {
                terms.accept(written.coefficient(k), written.first(k), written.second(k));
            }
        }
        touched.forEach((pair, coefficient) -> terms.accept(Rounding.factor(coefficient), pair.first, pair.second));
    }

    boolean isLinear() {
        return products.isEmpty() && touched.isEmpty() && absorbed.cardinality() == written.size();
    }
}
