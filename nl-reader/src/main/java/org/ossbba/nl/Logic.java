package org.ossbba.nl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.SpecialOrderedSet;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

/** A file's logical constraints, complementarities and special ordered sets. */
final class Logic {
    final Map<Integer, Quadratic> rows = new TreeMap<>();

    /** The variable that a row complements. */
    final Map<Integer, Integer> complemented = new TreeMap<>();

    /** The suffixes {@code sosno} and {@code ref} of the variables. A negative number names a set of type 2. */
    final Map<Integer, Double> setOf = new TreeMap<>();

    final Map<Integer, Double> order = new TreeMap<>();

    boolean isEmpty() {
        return rows.isEmpty() && complemented.isEmpty() && setOf.isEmpty();
    }

    /** Starts a model from these variables and rows, with this logic. */
    AlgebraicModel.Builder with(Model plain, List<Quadratic> bodies, Bounds sides, Formulas formulas, Names names) {
        AlgebraicModel.Builder model = AlgebraicModel.builder(plain);
        for (int row = 0; row < bodies.size(); row++) {
            Integer variable = complemented.get(row);
            if (variable == null) {
                model.between(names.row(row), sides.lower[row], formulas.of(bodies.get(row)), sides.upper[row]);
            } else {
                model.complementary(
                        names.row(row),
                        formulas.of(bodies.get(row)),
                        plain.variables().get(variable));
            }
        }
        rows.forEach((index, truth) -> model.require(names.logicalRow(index), formulas.isTrue(formulas.of(truth))));
        Map<Double, List<Variable>> sets = new TreeMap<>();
        setOf.forEach((variable, number) -> sets.computeIfAbsent(number, key -> new ArrayList<>())
                .add(plain.variables().get(variable)));
        sets.forEach((number, members) -> {
            members.sort(Comparator.comparingDouble(member -> order.getOrDefault(member.index(), 0.0)));
            model.add(new SpecialOrderedSet("of " + members.get(0).name(), number > 0 ? 1 : 2, members));
        });
        return model;
    }
}
