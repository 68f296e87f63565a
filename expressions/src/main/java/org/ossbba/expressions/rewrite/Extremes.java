package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Variable;

/** Maxima, of which absolute values and minima are cases, and special ordered sets. */
final class Extremes {
    /** Up to this many operands, each big-M comes from the differences between them. */
    private static final int FEW = 8;

    private final Atoms atoms;
    private final Rows rows;
    private final Degrees degrees;
    private final Logic logic;
    private final Map<Set<Signomial>, Integer> maxima = new HashMap<>();

    Extremes(Atoms atoms, Rows rows, Degrees degrees, Logic logic) {
        this.atoms = atoms;
        this.rows = rows;
        this.degrees = degrees;
        this.logic = logic;
    }

    Signomial abs(Signomial function) {
        Signomial abs = max(List.of(function, function.times(-1)));
        if (atoms.range(function).sign() == 0) {
            Atom atom = atoms.get(abs.firstMonomial().atom(0));
            atom.range = atom.range.within(new Interval(0, Double.POSITIVE_INFINITY));
        }
        return abs;
    }

    /** Operands that the bounds keep below another are left out. */
    Signomial max(List<Signomial> all) {
        Signomial surest = Collections.max(
                all, Comparator.comparingDouble(operand -> atoms.range(operand).lower()));
        double least = atoms.range(surest).lower();
        double most = least;
        Set<Signomial> kept = new LinkedHashSet<>(List.of(surest));
        for (Signomial operand : all) {
            double upper = atoms.range(operand).upper();
            most = Math.max(most, upper);
            if (upper > least) {
                kept.add(operand);
            }
        }
        if (kept.size() == 1) {
            return surest;
        }
        Interval range = new Interval(least, most);
        return Signomial.atom(maxima.computeIfAbsent(kept, key -> atomFor(List.copyOf(kept), range)));
    }

    private int atomFor(List<Signomial> operands, Interval range) {
        int atom = atoms.add(
                "a maximum or absolute value",
                range,
                values -> operands.get(greatest(operands, values)).valueAt(values),
                (self, side) -> {
                    if (side < 0) {
                        holdDown(self, operands);
                    }
                    for (int k = 0; k < operands.size() && side > 0; k++) {
                        rows.define(self, 1, Signomial.atom(self).plus(-1, degrees.reduced(operands.get(k))));
                    }
                });
        atoms.get(atom).isWhole = operands.stream().allMatch(atoms::isWhole);
        return atom;
    }

    private static int greatest(List<Signomial> operands, double[] values) {
        int greatest = 0;
        for (int k = 1; k < operands.size(); k++) {
            greatest = operands.get(k).valueAt(values) > operands.get(greatest).valueAt(values) ? k : greatest;
        }
        return greatest;
    }

    private void holdDown(int self, List<Signomial> operands) {
        List<Signomial> choices = oneOf(operands.size(), values -> greatest(operands, values));
        for (int k = 0; k < operands.size(); k++) {
            Signomial excess = Signomial.atom(self).plus(-1, operands.get(k));
            double most = operands.size() > FEW ? Double.POSITIVE_INFINITY : 0;
            for (int other = 0; other < operands.size() && operands.size() <= FEW; other++) {
                most = Math.max(
                        most,
                        atoms.range(operands.get(other).plus(-1, operands.get(k)))
                                .upper());
            }
            logic.imply(
                    choices.get(k),
                    1,
                    excess,
                    Math.min(most, atoms.range(excess).upper()),
                    self);
        }
    }

    /** Guards of which exactly one is 1. */
    private List<Signomial> oneOf(int count, ToDoubleFunction<double[]> chosen) {
        List<Signomial> choices = new ArrayList<>();
        Signomial rest = Signomial.constant(1);
        for (int k = 0; k < (count == 2 ? 1 : count); k++) {
            int place = k;
            choices.add(logic.choice(values -> chosen.applyAsDouble(values) == place ? 1 : 0));
            rest.add(-1, choices.get(k));
        }
        if (count == 2) {
            choices.add(rest);
        } else {
            rows.add(1, rest);
            rows.add(-1, rest);
        }
        return choices;
    }

    /** One window of neighbours is chosen, and all outside it are 0. */
    void require(Statement.OrderedSet set) {
        List<Variable> members = set.variables();
        int windows = members.size() - set.type() + 1;
        if (windows < 2) {
            return;
        }
        List<Signomial> choices = oneOf(windows, values -> {
            int first = 0;
            while (first < windows - 1 && values[members.get(first).index()] == 0) {
                first++;
            }
            return first;
        });
        for (int k = 0; k < members.size(); k++) {
            Signomial outside = Signomial.constant(1);
            for (int window = Math.max(0, k - set.type() + 1); window <= Math.min(k, windows - 1); window++) {
                outside.add(-1, choices.get(window));
            }
            if (!outside.isConstant()) {
                logic.require(
                        logic.compare(
                                Claim.Kind.ZERO, Signomial.atom(members.get(k).index())),
                        outside);
            }
        }
    }
}
