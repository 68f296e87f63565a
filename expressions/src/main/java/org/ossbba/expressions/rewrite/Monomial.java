package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.List;

/** A product of powers of {@link Atoms}, in the order of their numbers. No exponent is 0. */
record Monomial(List<Power> powers) {
    static final Monomial ONE = new Monomial(List.of());

    record Power(int atom, double exponent) {
        /** Thirds that were added or multiplied must come out whole. */
        Power {
            exponent = Math.abs(exponent - Math.rint(exponent)) < 1e-15 * Math.abs(exponent)
                    ? Math.rint(exponent)
                    : exponent;
        }
    }

    static Monomial of(int atom) {
        return new Monomial(List.of(new Power(atom, 1)));
    }

    Monomial times(Monomial other) {
        List<Power> merged = new ArrayList<>();
        int next = 0;
        for (Power power : powers) {
            while (next < other.powers.size() && other.powers.get(next).atom < power.atom) {
                merged.add(other.powers.get(next++));
            }
            boolean shared = next < other.powers.size() && other.powers.get(next).atom == power.atom;
            double exponent = power.exponent + (shared ? other.powers.get(next++).exponent : 0);
            if (exponent != 0) {
                merged.add(new Power(power.atom, exponent));
            }
        }
        merged.addAll(other.powers.subList(next, other.powers.size()));
        return new Monomial(merged);
    }

    /** The exponent must be whole, unless no atom can be negative. */
    Monomial power(double exponent) {
        List<Power> raised = new ArrayList<>();
        for (Power power : powers) {
            raised.add(new Power(power.atom, power.exponent * exponent));
        }
        return new Monomial(raised);
    }

    Monomial numerator() {
        return new Monomial(powers.stream().filter(power -> power.exponent > 0).toList());
    }

    Monomial denominator() {
        return power(-1).numerator();
    }

    Monomial part(int from, int to) {
        return new Monomial(List.copyOf(powers.subList(from, to)));
    }

    int size() {
        return powers.size();
    }

    int atom(int place) {
        return powers.get(place).atom;
    }

    double exponent(int place) {
        return powers.get(place).exponent;
    }

    /** Infinite unless all exponents are whole and positive. */
    double degree() {
        double degree = 0;
        for (Power power : powers) {
            degree += power.exponent > 0 && power.exponent % 1 == 0 ? power.exponent : Double.POSITIVE_INFINITY;
        }
        return degree;
    }

    double valueAt(double[] values) {
        double value = 1;
        for (Power power : powers) {
            value *= StrictMath.pow(values[power.atom], power.exponent);
        }
        return value;
    }
}
