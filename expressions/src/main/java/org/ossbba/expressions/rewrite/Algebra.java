package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Products and powers of signomials, with the domains that they bring. Sums are not multiplied out, unless that cancels a
 * denominator, as it does in a perspective function d f(x/d).
 */
final class Algebra {
    private static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    /** The rows of the domains. They wait until all ranges are known. */
    final List<Runnable> domains = new ArrayList<>();

    private final Atoms atoms;
    private final Degrees degrees;
    private final Logic logic;
    private final BitSet notZero = new BitSet();

    Algebra(Atoms atoms, Degrees degrees, Logic logic) {
        this.atoms = atoms;
        this.degrees = degrees;
        this.logic = logic;
    }

    Signomial times(Signomial left, Signomial right) {
        if (left.isConstant() || right.isConstant()) {
            return left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
        }
        Signomial first = asOneTerm(left);
        Signomial second = asOneTerm(right);
        if (cancels(second.firstMonomial(), left)) {
            return left.times(second.firstCoefficient(), second.firstMonomial());
        }
        return (cancels(first.firstMonomial(), right) ? right : second)
                .times(first.firstCoefficient(), first.firstMonomial());
    }

    private static boolean cancels(Monomial factor, Signomial sum) {
        return factor.degree() == 1
                && sum.terms().keySet().stream()
                        .anyMatch(term -> term.powers().stream()
                                .anyMatch(power -> power.atom() == factor.atom(0) && power.exponent() < 0));
    }

    /** A constant plus a linear function over d is first brought over that denominator. */
    private Signomial asOneTerm(Signomial sum) {
        if (sum.isSingleTerm()) {
            return sum;
        }
        Signomial quotient = sum.plus(-sum.constant());
        Monomial denominator = quotient.firstMonomial().denominator();
        if (sum.constant() != 0
                && quotient.isSingleTerm()
                && denominator.degree() == 1
                && quotient.firstMonomial().numerator().degree() == 1) {
            return Signomial.of(
                    1, Monomial.of(degrees.atomFor(sum.times(1, denominator))).times(denominator.power(-1)));
        }
        return Signomial.atom(degrees.atomFor(sum));
    }

    /** Whether some value within the bounds has no such power. */
    boolean mayLackPower(Signomial base, double exponent) {
        Interval range = atoms.range(base);
        return (exponent % 1 != 0 && range.lower() < 0) || (exponent < 0 && range.holdsZero());
    }

    /** For a base that is not constant. */
    Signomial power(Signomial base, double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? Signomial.ONE : base;
        }
        Signomial term = exponent < 0 && !base.isSingleTerm() ? Signomial.atom(degrees.atomFor(base)) : asOneTerm(base);
        if (exponent % 1 != 0) {
            Monomial monomial = term.firstMonomial();
            boolean splits = term.firstCoefficient() > 0
                    && monomial.size() == 1
                    && (monomial.degree() == 1
                            || atoms.get(monomial.atom(0)).range.lower() >= 0);
            term = splits ? term : Signomial.atom(degrees.atomFor(base));
            keepFromNegative(term.firstMonomial().atom(0));
        }
        for (Monomial.Power power : term.firstMonomial().powers()) {
            if (exponent < 0) {
                keepFromZero(power.atom());
            }
        }
        return Signomial.of(
                StrictMath.pow(term.firstCoefficient(), exponent),
                term.firstMonomial().power(exponent));
    }

    private void keepFromNegative(int number) {
        Atom atom = atoms.get(number);
        Signomial function = atom.sum == null ? Signomial.atom(number) : atom.sum;
        if (atom.range.lower() < 0 && !Norms.isNeverNegative(function)) {
            later(() -> logic.notNegative(function));
        }
        atom.range = atom.range.within(NOT_NEGATIVE);
    }

    private void keepFromZero(int number) {
        Atom atom = atoms.get(number);
        if (!atom.range.holdsZero() || notZero.get(number)) {
            return;
        }
        notZero.set(number);
        int sign = atom.range.sign();
        if (atom.isWhole) {
            Signomial function = atom.sum == null ? Signomial.atom(number) : atom.sum;
            Claim claim = sign == 0
                    ? Claim.comparing(Claim.Kind.ZERO, function).negated()
                    : Claim.comparing(Claim.Kind.BELOW, function.times(-sign));
            later(() -> logic.require(claim, Signomial.ONE));
            Interval away = new Interval(1, Double.POSITIVE_INFINITY);
            atom.range = sign == 0 ? atom.range : atom.range.within(sign > 0 ? away : away.negated());
        } else {
            later(() -> logic.notZero(number));
        }
    }

    void later(Runnable rows) {
        String place = atoms.place;
        domains.add(() -> {
            atoms.place = place;
            rows.run();
        });
    }
}
