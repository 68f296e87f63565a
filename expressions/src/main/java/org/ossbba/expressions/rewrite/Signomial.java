package org.ossbba.expressions.rewrite;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ossbba.spi.exact.Sum;

/** A sum of multiples of monomials, none of them 0. Nobody changes one once its builder has let go of it. */
record Signomial(Map<Monomial, Double> terms) {
    static final Signomial ONE = of(1, Monomial.ONE);

    static Signomial empty() {
        return new Signomial(new LinkedHashMap<>());
    }

    static Signomial constant(double value) {
        return of(value, Monomial.ONE);
    }

    static Signomial atom(int atom) {
        return of(1, Monomial.of(atom));
    }

    static Signomial of(double coefficient, Monomial monomial) {
        Signomial one = empty();
        one.add(coefficient, monomial);
        return one;
    }

    void add(double coefficient, Monomial monomial) {
        double sum = terms.getOrDefault(monomial, 0.0) + coefficient;
        if (!Double.isFinite(sum)) {
            throw new Refusal("has a number that overflows");
        }
        if (sum == 0) {
            terms.remove(monomial);
        } else {
            terms.put(monomial, sum);
        }
    }

    void add(double factor, Signomial other) {
        for (Map.Entry<Monomial, Double> term : other.terms.entrySet()) {
            add(factor * term.getValue(), term.getKey());
        }
    }

    Signomial plus(double factor, Signomial other) {
        Signomial sum = times(1);
        sum.add(factor, other);
        return sum;
    }

    Signomial plus(double constant) {
        return plus(constant, ONE);
    }

    Signomial times(double factor) {
        return times(factor, Monomial.ONE);
    }

    Signomial times(double factor, Monomial monomial) {
        Signomial product = empty();
        for (Map.Entry<Monomial, Double> term : terms.entrySet()) {
            product.add(
                    factor * term.getValue(),
                    monomial.size() == 0 ? term.getKey() : term.getKey().times(monomial));
        }
        return product;
    }

    /** The opposite of a truth value. */
    Signomial complement() {
        return ONE.plus(-1, this);
    }

    double constant() {
        return terms.getOrDefault(Monomial.ONE, 0.0);
    }

    boolean isConstant() {
        return terms.size() == (constant() == 0 ? 0 : 1);
    }

    boolean isSingleTerm() {
        return terms.size() == 1;
    }

    Monomial firstMonomial() {
        return terms.keySet().iterator().next();
    }

    double firstCoefficient() {
        return terms.values().iterator().next();
    }

    double degree() {
        double degree = 0;
        for (Monomial monomial : terms.keySet()) {
            degree = Math.max(degree, monomial.degree());
        }
        return degree;
    }

    double valueAt(double[] values) {
        Sum sum = new Sum();
        for (Map.Entry<Monomial, Double> term : terms.entrySet()) {
            sum.add(term.getValue(), term.getKey().valueAt(values));
        }
        return sum.value();
    }
}
