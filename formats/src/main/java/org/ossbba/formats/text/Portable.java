package org.ossbba.formats.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.Indicator;
import org.ossbba.expressions.Rewriting;
import org.ossbba.expressions.SemiContinuous;
import org.ossbba.expressions.SpecialOrderedSet;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Variable;

/** A model cut down to what both SCIP and CPLEX read: rows with one side, products multiplied out, and plain, distinct names. */
public final class Portable {
    private static final int LONGEST_NAME = 200;

    /**
     * A row with one side.
     *
     * @param type L, G or E
     * @param binary the variable of an indicator constraint, or -1
     */
    public record Line(String name, Quadratic body, char type, double side, int binary, boolean value) {}

    public record Column(String name, double lower, double upper, boolean isInteger, boolean isSemiContinuous) {
        public boolean isBinary() {
            return isInteger && lower == 0 && upper == 1;
        }
    }

    public final List<Column> columns = new ArrayList<>();
    public final List<Line> lines = new ArrayList<>();
    public final List<SpecialOrderedSet> sets = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();
    public final String objectiveName;
    public final Quadratic objective;
    public final Sense sense;

    private final UnaryOperator<String> respelling;
    private final Set<String> taken = new HashSet<>();
    private String firstChange = "";

    /** The respelling makes a name fit for the format. */
    public Portable(AlgebraicModel given, UnaryOperator<String> respelling) {
        this.respelling = respelling;
        AlgebraicModel model = given;
        if (!isPlain(model)) {
            Rewriting rewriting = model.rewrite();
            notes.add("The file holds an exact quadratic rewriting of " + rewriting.summary() + ".");
            model = AlgebraicModel.of(rewriting.quadratic());
        }
        Model base = model.quadraticPart().orElseThrow();
        addColumns(model, given.variables().size());
        int ownRows = given.rows().size();
        for (Row row : base.rows()) {
            add(row.name(), row.lower(), row.body(), row.upper(), -1, false, row.index() < ownRows);
        }
        for (Indicator row : model.indicators()) {
            add(row.name(), row.lower(), row.body(), row.upper(), row.binary().index(), row.value(), true);
        }
        model.sets()
                .forEach(set -> sets.add(new SpecialOrderedSet(name(set.name(), false), set.type(), set.variables())));
        objectiveName = name("objective", false);
        objective = base.objective().expanded();
        sense = base.sense();
        if (!firstChange.isEmpty()) {
            notes.add("Names that other readers would refuse or confuse were changed, such as " + firstChange + ".");
        }
    }

    private static boolean isPlain(AlgebraicModel model) {
        return model.quadraticPart().isPresent()
                && model.indicators().stream()
                        .allMatch(row -> row.body().isLinear()
                                && row.binary().lower() == 0
                                && row.binary().upper() == 1)
                && model.semiContinuous().stream()
                        .allMatch(gap -> gap.lower() > 0 && gap.lower() <= gap.upper() && gap.upper() < Draft.INFINITE);
    }

    private void addColumns(AlgebraicModel model, int own) {
        Map<Variable, SemiContinuous> gaps = new HashMap<>();
        model.semiContinuous().forEach(gap -> gaps.put(gap.variable(), gap));
        for (Variable variable : model.variables()) {
            SemiContinuous gap = gaps.get(variable);
            String name = variable.index() < own
                    ? name(variable.name(), true)
                    : name("aux" + (variable.index() - own + 1), false);
            columns.add(new Column(
                    name,
                    gap == null ? variable.lower() : gap.lower(),
                    variable.upper(),
                    variable.isInteger(),
                    gap != null));
        }
        if (columns.isEmpty()) {
            columns.add(new Column(name("unused", false), 0, 0, false, false));
        }
        taken.clear();
    }

    private void add(
            String name, double lower, Quadratic function, double upper, int binary, boolean value, boolean isOwn) {
        Quadratic expanded = function.expanded();
        double constant = expanded.linear().constant();
        Quadratic body = constant == 0 ? expanded : expanded.minus(constant);
        String stem = isOwn ? name : "aux_row" + lines.size();
        boolean both = lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
        if (Double.isFinite(lower)) {
            lines.add(new Line(
                    name(both ? stem + "_lower" : stem, isOwn),
                    body,
                    lower == upper ? 'E' : 'G',
                    lower - constant,
                    binary,
                    value));
        }
        if (Double.isFinite(upper) && lower != upper) {
            lines.add(new Line(name(both ? stem + "_upper" : stem, isOwn), body, 'L', upper - constant, binary, value));
        }
    }

    private String name(String wanted, boolean isOwn) {
        String stem = respelling.apply(wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME)));
        String name = stem;
        for (int suffix = taken.size(); !taken.add(name); suffix++) {
            name = stem + "_" + suffix;
        }
        if (isOwn && firstChange.isEmpty() && !name.equals(wanted)) {
            firstChange = Input.quoted(wanted) + " to " + Input.quoted(name);
        }
        return name;
    }

    /** With all its digits. */
    public static String number(double value) {
        return value % 1 == 0 && Math.abs(value) < 1e15 ? Long.toString((long) value) : Double.toString(value);
    }
}
