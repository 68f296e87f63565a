package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ossbba.expressions.tree.Evaluation;

/** Writes conditions as rows. A guard is a linear function of binaries that is 1 where a claim must hold, and else 0. */
final class Logic {
    /** A bound beyond this would make a big-M that drowns the row, so a product takes its place. */
    private static final double LARGEST_BIG_M = 1e6;

    private static final double MARGIN = 1e-7;
    private static final double ROOT_MARGIN = 1e-13;

    /** Whether another choice of {@link Borders} than the wide one would give other rows. */
    boolean hasOpenBorders;

    /** Whether the wide one would. */
    boolean hasClosedBorders;

    private final Atoms atoms;
    private final Rows rows;
    private final Degrees degrees;
    private final Borders borders;
    private final Map<List<Object>, Claim> comparisons = new HashMap<>();

    Logic(Atoms atoms, Rows rows, Degrees degrees, Borders borders) {
        this.atoms = atoms;
        this.rows = rows;
        this.degrees = degrees;
        this.borders = borders;
    }

    /** Equal comparisons share their binary. One that the bounds decide, or that is about one binary, needs none. */
    Claim compare(Claim.Kind kind, Signomial function) {
        return comparisons.computeIfAbsent(List.of(kind, function), key -> {
            Claim claim = Claim.comparing(kind, function);
            Interval range = atoms.range(function);
            Signomial term = function.plus(-function.constant());
            if (term.isSingleTerm()
                    && term.degree() == 1
                    && atoms.get(term.firstMonomial().atom(0)).isInteger
                    && atoms.get(term.firstMonomial().atom(0)).isZeroOrOne()) {
                double off = truthAt(kind, function.constant());
                double on = truthAt(kind, function.constant() + term.firstCoefficient());
                claim.truth = Signomial.of(on - off, term.firstMonomial()).plus(off);
            } else if (truthAt(kind, range.lower()) == truthAt(kind, range.upper())
                    && truthAt(kind, range.lower()) == truthAt(kind, range.clip(0))) {
                claim.truth = Signomial.constant(truthAt(kind, range.lower()));
            }
            return claim;
        });
    }

    /** What is left of 0.1 * 3 - 0.3 must not decide. */
    private static double truthAt(Claim.Kind kind, double computed) {
        double value = Math.abs(computed) < Evaluation.DOUBT ? 0 : computed;
        return (kind == Claim.Kind.ZERO ? value == 0 : kind == Claim.Kind.BELOW ? value < 0 : value <= 0) ? 1 : 0;
    }

    /** Whether a claim is known to hold everywhere. */
    static boolean isSure(Claim claim) {
        return Signomial.ONE.equals(claim.knownTruth());
    }

    /** Leaves out the parts that cannot matter. */
    static Claim join(Claim.Kind kind, List<Claim> parts) {
        boolean all = kind == Claim.Kind.ALL;
        List<Claim> open = new ArrayList<>();
        for (Claim part : parts) {
            if (isSure(all ? part.negated() : part)) {
                return part;
            }
            if (!isSure(all ? part : part.negated())) {
                open.add(part);
            }
        }
        Claim joined = open.size() == 1 ? open.get(0) : Claim.joining(kind, open);
        if (open.isEmpty()) {
            joined.truth = Signomial.constant(all ? 1 : 0);
        }
        return joined;
    }

    Signomial truth(Claim claim) {
        Signomial truth = claim.knownTruth();
        if (truth == null) {
            int binary =
                    atoms.add("a condition", Interval.UNIT, values -> claim.holdsAt(values) ? 1 : 0, (self, side) -> {
                        Signomial value = Signomial.atom(self);
                        spellOut(side < 0 ? claim : claim.negated(), side < 0 ? value : value.complement(), self);
                    });
            truth = Signomial.atom(atoms.asBinary(binary));
            claim.truth = truth;
        }
        return truth;
    }

    /** A binary that is free to choose, and is 1 at a start point that meets the claim. */
    Signomial choice(ToDoubleFunction<double[]> value) {
        return Signomial.atom(atoms.asBinary(atoms.addFree("a choice", Interval.UNIT, value)));
    }

    void require(Claim claim, Signomial guard) {
        require(claim, guard, -1);
    }

    /** @param defined the binary whose meaning this is, or -1 */
    private void require(Claim claim, Signomial guard, int defined) {
        Signomial truth = claim.knownTruth();
        if (truth == null) {
            spellOut(claim, guard, defined);
        } else if (!isSure(claim)) {
            rows.define(defined, 1, truth.plus(-1, guard));
        }
    }

    private void spellOut(Claim claim, Signomial guard, int defined) {
        switch (claim.kind) {
            case AT_MOST -> {
                boolean decides = defined >= 0 && !atoms.isWhole(claim.function);
                hasClosedBorders |= decides;
                imply(guard, 1, claim.function.plus(decides && borders == Borders.WIDE_MARGIN ? MARGIN : 0), defined);
            }
            case BELOW -> below(claim.function, guard, defined);
            case ZERO -> {
                imply(guard, 1, claim.function, defined);
                imply(guard, -1, claim.function, defined);
            }
            case ALL -> {
                for (Claim part : claim.parts) {
                    require(part, guard, defined);
                }
            }
            case ANY -> any(claim.parts, guard, defined);
        }
    }

    private void any(List<Claim> parts, Signomial guard, int defined) {
        if (parts.size() == 2 && guard.equals(Signomial.ONE)) {
            // One binary is enough, and an indicator brings its own.
            int first = parts.get(0).knownTruth() == null && parts.get(1).knownTruth() != null ? 1 : 0;
            Signomial chosen = parts.get(first).knownTruth();
            if (chosen == null) {
                chosen = choice(values -> parts.get(first).holdsAt(values) ? 1 : 0);
                require(parts.get(first), chosen);
            }
            require(parts.get(1 - first), chosen.complement());
            return;
        }
        Signomial count = guard.times(-1);
        for (Claim part : parts) {
            count.add(1, truth(part));
        }
        rows.define(defined, 1, count);
    }

    private void below(Signomial function, Signomial guard, int defined) {
        boolean whole = atoms.isWhole(function);
        hasOpenBorders |= !whole;
        imply(guard, 1, function.plus(whole ? 1 : borders.givesBound() ? 0 : MARGIN), defined);
        if (!whole && borders == Borders.EXACT) {
            int inverse = atoms.addFree(
                    "a strict comparison",
                    new Interval(0, Double.POSITIVE_INFINITY),
                    values -> guard.valueAt(values) > 0 ? -1 / function.valueAt(values) : 0);
            rows.define(
                    defined,
                    -1,
                    degrees.linear(function).times(1, Monomial.of(inverse)).plus(1, guard));
        }
    }

    /** Where the guard is 1, {@code sign * function <= 0}. */
    private void imply(Signomial guard, int sign, Signomial function, int defined) {
        imply(guard, sign, function, atoms.range(function.times(sign)).upper(), defined);
    }

    /** @param most a bound on {@code sign * function} at the atoms' true values */
    void imply(Signomial guard, int sign, Signomial function, double most, int defined) {
        if (guard.equals(Signomial.ONE)) {
            rows.add(-sign, degrees.reduced(function));
        } else if (most > LARGEST_BIG_M) {
            Signomial factor = degrees.linear(function);
            rows.define(
                    defined,
                    -sign,
                    factor.times(1, Monomial.of(degrees.variable(Monomial.of(degrees.atomFor(guard))))));
        } else {
            rows.define(defined, -sign, degrees.reduced(function).plus(-sign * Math.max(0, most), guard.complement()));
        }
    }

    /** Keeps the argument of a root in its domain. */
    void notNegative(Signomial function) {
        hasClosedBorders = true;
        double margin = borders == Borders.WIDE_MARGIN ? ROOT_MARGIN * (1 + Math.abs(function.constant())) : 0;
        rows.add(1, degrees.reduced(function).plus(-margin));
    }

    /** Keeps a denominator from 0. */
    void notZero(int atom) {
        hasOpenBorders = true;
        int sign = atoms.get(atom).range.sign();
        if (borders == Borders.EXACT) {
            rows.need(degrees.variable(Monomial.of(atom).power(-1)), sign < 0 ? -1 : 1);
        } else if (!borders.givesBound()) {
            require(compare(Claim.Kind.ZERO, Signomial.atom(atom)).negated(), Signomial.ONE);
        }
    }
}
