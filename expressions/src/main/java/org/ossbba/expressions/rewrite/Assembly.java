package org.ossbba.expressions.rewrite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;

/** Puts the rewritten rows into a {@link Model}. Only the atoms that they use get variables. */
final class Assembly {
    /** A bound beyond this helps no solver. */
    private static final double HUGE = 1e20;

    private final Model base;
    private final Atoms atoms;
    private final Model.Builder model = Model.builder();
    private final Map<Integer, Variable> variables = new LinkedHashMap<>();

    Assembly(Model base, Atoms atoms) {
        this.base = base;
        this.atoms = atoms;
    }

    Model of(
            Map<Integer, Signomial> addends,
            BitSet replacedRows,
            Collection<Rows.Entry> added,
            double @Nullable [] start) {
        for (Variable variable : base.variables()) {
            Interval range = atoms.get(variable.index()).range;
            add(variable.index(), Math.max(variable.lower(), range.lower()), Math.min(variable.upper(), range.upper()));
        }
        for (Row row : base.rows()) {
            if (replacedRows.get(row.index())) {
                model.between(row.name(), Double.NEGATIVE_INFINITY, Linear.of(0), Double.POSITIVE_INFINITY);
            } else {
                model.between(row.name(), row.lower(), sum(row.body(), addends.get(row.index())), row.upper());
            }
        }
        model.objective(base.sense(), sum(base.objective(), addends.get(Statement.OBJECTIVE)));
        for (Rows.Entry row : added) {
            double constant = row.body.constant();
            Quadratic body = sum(Linear.of(0).toQuadratic(), row.body.plus(-constant));
            model.between("a part of " + row.name, row.lower - constant, body, row.upper - constant);
        }
        startAt(
                start != null
                        ? start
                        : base.variables().stream()
                                .mapToDouble(x -> base.start(x).orElse(Double.NaN))
                                .toArray());
        return model.build();
    }

    private void startAt(double[] start) {
        boolean whole = Arrays.stream(start).allMatch(Double::isFinite);
        double[] values = whole ? atoms.valuesAt(start) : start;
        variables.forEach((atom, variable) -> {
            if (atom < values.length && Double.isFinite(values[atom])) {
                model.start(variable, values[atom]);
            }
        });
    }

    private Variable add(int number, double lower, double upper) {
        Atom atom = atoms.get(number);
        Variable variable =
                atom.isInteger ? model.integer(atom.name, lower, upper) : model.variable(atom.name, lower, upper);
        variables.put(number, variable);
        return variable;
    }

    private Quadratic sum(Quadratic given, @Nullable Signomial addend) {
        if (addend == null) {
            return given;
        }
        Quadratic.Builder sum = Quadratic.builder().add(1, given);
        addend.terms().forEach((monomial, coefficient) -> {
            Linear first = monomial.size() == 0 ? Linear.of(1) : linear(monomial.atom(0));
            sum.add(
                    coefficient,
                    first,
                    monomial.degree() < 2 ? Linear.of(1) : linear(monomial.atom(monomial.size() - 1)));
        });
        return sum.build();
    }

    private Linear linear(int number) {
        Atom atom = atoms.get(number);
        if (atom.isFactor) {
            return sum(Linear.of(0).toQuadratic(), atom.sum).linear();
        }
        Variable variable = variables.get(number);
        if (variable == null) {
            double lower = atom.range.lower() < -HUGE ? Double.NEGATIVE_INFINITY : atom.range.lower();
            variable = add(number, lower, atom.range.upper() > HUGE ? Double.POSITIVE_INFINITY : atom.range.upper());
        }
        return variable.toLinear();
    }
}
