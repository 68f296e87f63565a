package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Brings monomials down to degree two, by atoms for sums, products, quotients and powers. Equal ones share an atom. */
final class Degrees {
    private final Atoms atoms;
    private final Rows rows;
    private final Map<Signomial, Integer> factors = new HashMap<>();
    private final Map<Signomial, Integer> sums = new HashMap<>();
    private final Map<Monomial, Integer> monomials = new HashMap<>();

    Degrees(Atoms atoms, Rows rows) {
        this.atoms = atoms;
        this.rows = rows;
    }

    /** An atom for a sum, which is a mere factor if the sum is linear. */
    int atomFor(Signomial sum) {
        if (sum.isSingleTerm() && sum.firstCoefficient() == 1 && sum.degree() == 1) {
            return sum.firstMonomial().atom(0);
        }
        return atomFor(sum, sum.degree() <= 1);
    }

    private int atomFor(Signomial sum, boolean isFactor) {
        return (isFactor ? factors : sums).computeIfAbsent(sum, key -> {
            Atom.Definition definition = isFactor
                    ? (self, side) -> rows.hold(sum, side)
                    : (self, side) ->
                            rows.define(self, side, Signomial.atom(self).plus(-1, reduced(sum)));
            int atom = atoms.add("a sum", atoms.range(sum), sum::valueAt, definition);
            atoms.get(atom).sum = sum;
            atoms.get(atom).isFactor = isFactor;
            atoms.get(atom).isWhole = atoms.isWhole(sum);
            return atom;
        });
    }

    /** The same function, of degree two at most. */
    Signomial reduced(Signomial sum) {
        Signomial reduced = Signomial.empty();
        for (Map.Entry<Monomial, Double> term : sum.terms().entrySet()) {
            reduced.add(term.getValue(), reduced(term.getKey()));
        }
        return reduced;
    }

    /** The same function, of degree one at most. */
    Signomial linear(Signomial sum) {
        return sum.degree() <= 1 ? sum : Signomial.atom(variable(Monomial.of(atomFor(sum))));
    }

    /** A monomial of degree two at most, or else the sum that its one atom stands for. */
    Signomial writtenOut(Monomial monomial) {
        Signomial sum = monomial.degree() == 1 ? atoms.get(monomial.atom(0)).sum : null;
        return sum != null ? reduced(sum) : Signomial.of(1, reduced(monomial));
    }

    private Monomial reduced(Monomial given) {
        if (given.degree() <= 2) {
            return given;
        }
        Monomial monomial = withoutPowersOfBinaries(given);
        if (monomial.degree() <= 2) {
            return monomial;
        }
        if (monomial.powers().stream().allMatch(power -> power.exponent() % 2 == 0)) {
            return Monomial.of(variable(monomial.power(0.5))).power(2);
        }
        if (monomial.denominator().size() > 0 || (monomial.size() == 1 && monomial.exponent(0) % 1 != 0)) {
            return Monomial.of(variable(monomial));
        }
        int half = monomial.size() / 2;
        Monomial first = half == 0 ? Monomial.of(monomial.atom(0)) : monomial.part(0, half);
        return Monomial.of(variable(first)).times(Monomial.of(variable(monomial.times(first.power(-1)))));
    }

    private Monomial withoutPowersOfBinaries(Monomial monomial) {
        List<Monomial.Power> powers = new ArrayList<>();
        for (Monomial.Power power : monomial.powers()) {
            boolean idle = power.exponent() > 0 && atoms.get(power.atom()).isZeroOrOne();
            powers.add(idle ? new Monomial.Power(power.atom(), 1) : power);
        }
        return new Monomial(powers);
    }

    /** An atom with a variable of its own. */
    int variable(Monomial given) {
        Monomial monomial = withoutPowersOfBinaries(given);
        if (monomial.degree() == 1) {
            Atom atom = atoms.get(monomial.atom(0));
            if (!atom.isFactor) {
                return monomial.atom(0);
            }
            int copy = atomFor(Objects.requireNonNull(atom.sum), false);
            atoms.get(copy).range = atom.range;
            return copy;
        }
        Integer known = monomials.get(monomial);
        if (known == null) {
            known = create(monomial);
            monomials.put(monomial, known);
        }
        return known;
    }

    private int create(Monomial monomial) {
        Interval range = atoms.range(monomial);
        boolean single = monomial.size() == 1;
        if (single && monomial.exponent(0) < -1) {
            // A power of the reciprocal is convex in steps, which the reciprocal of a power is not.
            int reciprocal = variable(Monomial.of(monomial.atom(0)).power(-1));
            return variable(Monomial.of(reciprocal).power(-monomial.exponent(0)));
        }
        if (monomial.denominator().size() > 0) {
            return atoms.add(
                    "a quotient", range, monomial::valueAt, (self, side) -> holdQuotient(self, side, monomial));
        }
        if (single && monomial.exponent(0) == 0.5) {
            return atoms.add("a root", range, monomial::valueAt, (self, side) -> {
                Signomial square = Signomial.of(1, Monomial.of(self).power(2));
                rows.define(self, side, square.plus(-1, writtenOut(monomial.power(2))));
            });
        }
        if (single && monomial.exponent(0) % 1 != 0) {
            return PowerTower.atomFor(variable(Monomial.of(monomial.atom(0))), monomial.exponent(0), atoms, rows);
        }
        Monomial pair = Monomial.ONE;
        for (Monomial.Power power : reduced(monomial).powers()) {
            pair = pair.times(Monomial.of(variable(Monomial.of(power.atom()))).power(power.exponent()));
        }
        return product(pair, range);
    }

    private int product(Monomial pair, Interval range) {
        if (pair.size() == 2
                && atoms.get(pair.atom(0)).isZeroOrOne()
                && atoms.get(pair.atom(1)).isZeroOrOne()) {
            return atoms.asBinary(atoms.add("a product", range, pair::valueAt, (self, side) -> {
                Signomial belowFirst = Signomial.atom(self).plus(-1, Signomial.atom(pair.atom(0)));
                Signomial second = Signomial.atom(pair.atom(1));
                if (side > 0) {
                    rows.define(self, 1, belowFirst.plus(1, second.complement()));
                } else {
                    rows.define(self, -1, belowFirst);
                    rows.define(self, -1, Signomial.atom(self).plus(-1, second));
                }
            }));
        }
        return atoms.add(
                "a product",
                range,
                pair::valueAt,
                (self, side) -> rows.define(self, side, Signomial.atom(self).plus(-1, Signomial.of(1, pair))));
    }

    /** Without the sign of the denominator, only an equality says anything. */
    private void holdQuotient(int self, int side, Monomial quotient) {
        int denominator = variable(quotient.denominator());
        Signomial body = Signomial.of(1, Monomial.of(self).times(Monomial.of(denominator)))
                .plus(-1, writtenOut(quotient.numerator()));
        int sign = atoms.get(denominator).range.sign();
        rows.define(self, sign == 0 ? side : side * sign, body);
        if (sign == 0) {
            rows.define(self, -side, body);
        }
    }
}
