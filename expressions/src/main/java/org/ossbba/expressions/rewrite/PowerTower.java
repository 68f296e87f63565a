package org.ossbba.expressions.rewrite;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The relation m = a^(p/q) with p &lt; q, as about log2(q) rows w^2 = uv. It is a geometric mean of a, m and 1 whose weights
 * add up to a power of two. Each step pairs the two odd weights and halves all (Morenko, Vinel, Yu and Krokhmal, 2013).
 * Towards m &lt;= a^(p/q) every row is a rotated cone.
 */
final class PowerTower {
    /** A fraction this close to an exponent differs from it only as the exponent's own last digits do. */
    private static final double SAME = 1.5e-15;

    private static final long MOST_DENOMINATOR = 1L << 60;

    /** The power of the argument with that exponent, and its weight in the mean. */
    private record Factor(Monomial monomial, double exponent, long weight) {}

    private final int base;
    private final double exponent;
    private final Atoms atoms;
    private final Rows rows;
    private final List<Signomial> steps = new ArrayList<>();
    private boolean isCyclic;

    private PowerTower(int base, double exponent, Atoms atoms, Rows rows) {
        this.base = base;
        this.exponent = exponent;
        this.atoms = atoms;
        this.rows = rows;
    }

    /** For a base that is not negative, and a positive exponent that is not whole. */
    static int atomFor(int base, double exponent, Atoms atoms, Rows rows) {
        Monomial power = Monomial.of(base).power(exponent);
        return atoms.add(
                "a power", atoms.range(power), power::valueAt, new PowerTower(base, exponent, atoms, rows)::hold);
    }

    /** Above an exponent of 1, the base is a root of the power. */
    private void hold(int power, int side) {
        int argument = exponent < 1 ? base : power;
        int mean = exponent < 1 ? power : base;
        int sideOfMean = exponent < 1 ? side : -side;
        if (steps.isEmpty()) {
            build(argument, mean);
        }
        for (Signomial step : steps) {
            rows.addAlone(sideOfMean, step);
        }
        if (sideOfMean > 0 && isCyclic && atoms.get(mean).range.lower() <= 0) {
            rows.addAlone(1, awayFromZero(argument, mean));
        }
        rows.need(base, side);
    }

    private double share() {
        return Math.min(exponent, 1 / exponent);
    }

    private void build(int argument, int mean) {
        long[] fraction = fractionOf(share());
        long total = Long.highestOneBit(2 * fraction[1] - 1);
        isCyclic = total > fraction[1];
        List<Factor> factors = List.of(
                new Factor(Monomial.of(argument), 1, fraction[0]),
                new Factor(Monomial.of(mean), share(), total - fraction[1]),
                new Factor(Monomial.ONE, 0, fraction[1] - fraction[0]));
        for (; total > 1; total /= 2) {
            List<Factor> odd =
                    factors.stream().filter(factor -> factor.weight % 2 == 1).toList();
            long paired = Math.min(odd.get(0).weight, odd.get(1).weight);
            Monomial power = Monomial.of(argument).power((odd.get(0).exponent + odd.get(1).exponent) / 2);
            int root = total == 2 ? mean : atoms.addFree("a power", atoms.range(power), power::valueAt);
            steps.add(Signomial.of(1, Monomial.of(root).power(2))
                    .plus(-1, Signomial.of(1, odd.get(0).monomial.times(odd.get(1).monomial))));
            List<Factor> next = new ArrayList<>(List.of(new Factor(Monomial.of(root), power.exponent(0), paired)));
            for (Factor factor : factors) {
                long weight = (factor.weight - (factor.weight % 2 == 1 ? paired : 0)) / 2;
                if (weight > 0) {
                    next.add(new Factor(factor.monomial, factor.exponent, weight));
                }
            }
            factors = next;
        }
    }

    /** Where the mean is among its own factors, 0 would meet the rows for any argument. A secant, or m &gt;= a/(1 + a), forbids it. */
    private Signomial awayFromZero(int argument, int mean) {
        double most = atoms.get(argument).range.upper();
        double slope = Interval.of(most).power(share() - 1).lower();
        if (most > 0 && slope > 1e-6) {
            return Signomial.atom(mean).plus(-slope, Signomial.atom(argument));
        }
        return Signomial.atom(argument).plus(1).times(1, Monomial.of(mean)).plus(-1, Signomial.atom(argument));
    }

    /** The first convergent of its continued fraction that is the same number but for rounding. */
    private static long[] fractionOf(double share) {
        BigDecimal exact = new BigDecimal(share);
        BigInteger[] rest = {exact.unscaledValue(), BigInteger.TEN.pow(exact.scale())};
        long[] earlier = {1, 0};
        long[] fraction = {0, 1};
        while (fraction[0] == 0
                || fraction[0] == fraction[1]
                || Math.abs((double) fraction[0] / fraction[1] - share) > SAME * share) {
            BigInteger[] division = rest[1].divideAndRemainder(rest[0]);
            if (division[0].doubleValue() * fraction[1] > MOST_DENOMINATOR) {
                throw new Refusal("has an exponent that is too near 0 or too large");
            }
            rest = new BigInteger[] {division[1], rest[0]};
            long times = division[0].longValueExact();
            long[] next = {times * fraction[0] + earlier[0], times * fraction[1] + earlier[1]};
            earlier = fraction;
            fraction = next;
        }
        return fraction;
    }
}
