package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;

/** The model's variables, and after them all that the rewriting adds. */
final class Atoms {
    /** The row or the objective in hand, for names and messages. */
    String place = "";

    private final List<Atom> all = new ArrayList<>();

    Atoms(Statement statement) {
        Model base = statement.base();
        for (Variable variable : base.variables()) {
            Interval range = new Interval(variable.lower(), Math.max(variable.lower(), variable.upper()));
            Atom atom = new Atom(variable.name(), range, values -> values[variable.index()], (self, side) -> {});
            atom.isWhole = variable.isInteger();
            atom.isInteger = variable.isInteger();
            all.add(atom);
        }
        for (Row row : base.rows()) {
            if (!statement.addends().containsKey(row.index())) {
                narrowBy(row);
            }
        }
    }

    /** Some hosts write bounds as rows. */
    private void narrowBy(Row row) {
        Linear body = row.body().linear();
        if (row.body().isLinear() && body.size() == 1 && row.lower() <= row.upper()) {
            Interval allowed = new Interval(row.lower(), row.upper())
                    .plus(Interval.of(-body.constant()))
                    .times(Interval.of(body.coefficient(0)).reciprocal());
            Atom atom = get(body.variable(0));
            // The solver's tolerance must decide about an integer, or a row that contradicts the bounds.
            boolean isPlain = !atom.isInteger || (Math.abs(body.coefficient(0)) == 1 && body.constant() == 0);
            if (isPlain && allowed.lower() <= atom.range.upper() && allowed.upper() >= atom.range.lower()) {
                atom.range = atom.range.within(
                        atom.isInteger
                                ? new Interval(Math.floor(allowed.lower()), Math.ceil(allowed.upper()))
                                : allowed);
            }
        }
    }

    Atom get(int atom) {
        return all.get(atom);
    }

    int size() {
        return all.size();
    }

    int add(String kind, Interval range, ToDoubleFunction<double[]> value, Atom.Definition definition) {
        all.add(new Atom(kind + " in " + place, range, value, definition));
        return all.size() - 1;
    }

    /** One that rows of its maker's hold in place. */
    int addFree(String kind, Interval range, ToDoubleFunction<double[]> value) {
        return add(kind, range, value, (self, side) -> {});
    }

    int asBinary(int atom) {
        get(atom).isWhole = true;
        get(atom).isInteger = true;
        return atom;
    }

    Interval range(Monomial monomial) {
        Interval range = Interval.of(1);
        for (Monomial.Power power : monomial.powers()) {
            range = range.times(get(power.atom()).range.power(power.exponent()));
        }
        return range;
    }

    Interval range(Signomial sum) {
        Interval range = Interval.of(0);
        for (Map.Entry<Monomial, Double> term : sum.terms().entrySet()) {
            range = range.plus(range(term.getKey()).times(Interval.of(term.getValue())));
        }
        return range;
    }

    boolean isWhole(Signomial sum) {
        for (Map.Entry<Monomial, Double> term : sum.terms().entrySet()) {
            boolean whole =
                    term.getValue() % 1 == 0 && Double.isFinite(term.getKey().degree());
            for (Monomial.Power power : term.getKey().powers()) {
                whole &= get(power.atom()).isWhole;
            }
            if (!whole) {
                return false;
            }
        }
        return true;
    }

    /** The true value of every atom at a point of the model. */
    double[] valuesAt(double[] point) {
        double[] values = Arrays.copyOf(point, size());
        for (int k = point.length; k < values.length; k++) {
            values[k] = get(k).value.applyAsDouble(values);
        }
        return values;
    }
}
