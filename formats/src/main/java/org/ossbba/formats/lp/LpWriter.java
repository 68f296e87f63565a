package org.ossbba.formats.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.SpecialOrderedSet;
import org.ossbba.formats.text.Portable;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Sense;

/** Writes an LP file. */
public final class LpWriter {
    private static final int WIDTH = 100;
    private static final Set<String> RESERVED =
            Set.of("min", "minimize", "minimum", "max", "maximize", "maximum", "free", "inf", "infinity", "nan");

    private final Portable model;
    private final Writer out;
    private int column;

    private LpWriter(Portable model, Writer out) {
        this.model = model;
        this.out = out;
    }

    /** Returns what the user should know. */
    public static List<String> write(AlgebraicModel model, Writer out) throws IOException {
        Portable portable = new Portable(model, LpWriter::respelt);
        new LpWriter(portable, out).write();
        return portable.notes;
    }

    private static String respelt(String wanted) {
        String name = wanted.replace('[', '(').replace(']', ')').replaceAll("[^A-Za-z0-9!#$%&(),.;?@_'{}|~]", "_");
        String lowerCase = name.toLowerCase(Locale.ROOT);
        // Some readers take a leading "inf" or "nan" for a number.
        boolean misleads = name.isEmpty()
                || RESERVED.contains(lowerCase)
                || Section.isReserved(lowerCase)
                || lowerCase.matches("([0-9.]|inf|nan).*");
        return misleads ? "_" + name : name;
    }

    private void write() throws IOException {
        line(model.sense == Sense.MINIMISE ? "Minimize" : "Maximize");
        word(model.objectiveName + ":");
        // Every variable is named here, which keeps their order.
        Linear slopes = model.objective.linear();
        for (int j = 0, k = 0; j < model.columns.size(); j++) {
            term(k < slopes.size() && slopes.variable(k) == j ? slopes.coefficient(k++) : 0, name(j));
        }
        products(model.objective, 2, "] / 2");
        if (slopes.constant() != 0) {
            word(signed(slopes.constant()));
        }
        line("Subject To");
        for (Portable.Line row : model.lines) {
            row(row);
        }
        bounds();
        listed("Binaries", Portable.Column::isBinary);
        listed("Generals", each -> each.isInteger() && !each.isBinary());
        listed("Semi-continuous", Portable.Column::isSemiContinuous);
        sets();
        line("End");
    }

    private void row(Portable.Line row) throws IOException {
        word(row.name() + ":");
        if (row.binary() >= 0) {
            word(name(row.binary()) + (row.value() ? " = 1 ->" : " = 0 ->"));
        }
        Linear linear = row.body().linear();
        for (int k = 0; k < linear.size(); k++) {
            term(linear.coefficient(k), name(linear.variable(k)));
        }
        if (linear.size() == 0 && row.body().isLinear()) {
            term(0, name(0));
        }
        products(row.body(), 1, "]");
        word((row.type() == 'L' ? "<= " : row.type() == 'G' ? ">= " : "= ") + Portable.number(row.side()));
        endLine();
    }

    private void products(Quadratic function, double factor, String closing) throws IOException {
        if (function.size() > 0) {
            word("+ [");
            for (int k = 0; k < function.size(); k++) {
                int second = function.second(k);
                term(
                        factor * function.coefficient(k),
                        name(function.first(k)) + (function.first(k) == second ? "^2" : " * " + name(second)));
            }
            word(closing);
        }
    }

    private void bounds() throws IOException {
        line("Bounds");
        for (Portable.Column each : model.columns) {
            if (!each.isBinary() && (each.lower() != 0 || Double.isFinite(each.upper()))) {
                word((Double.isFinite(each.lower()) ? Portable.number(each.lower()) : "-inf") + " <= " + each.name()
                        + " <= " + (Double.isFinite(each.upper()) ? Portable.number(each.upper()) : "+inf"));
                endLine();
            }
        }
    }

    private void listed(String heading, Predicate<Portable.Column> belongs) throws IOException {
        if (model.columns.stream().anyMatch(belongs)) {
            line(heading);
            for (Portable.Column each : model.columns.stream().filter(belongs).toList()) {
                word(each.name());
            }
        }
    }

    private void sets() throws IOException {
        if (!model.sets.isEmpty()) {
            line("SOS");
        }
        for (SpecialOrderedSet set : model.sets) {
            word(set.name() + ": S" + set.type() + "::");
            for (int k = 0; k < set.variables().size(); k++) {
                word(name(set.variables().get(k).index()) + ":" + (k + 1));
            }
            endLine();
        }
    }

    private String name(int variable) {
        return model.columns.get(variable).name();
    }

    private void term(double coefficient, String name) throws IOException {
        word(signed(coefficient) + " " + name);
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + Portable.number(Math.abs(value));
    }

    private void word(String text) throws IOException {
        if (column + text.length() > WIDTH) {
            endLine();
        }
        out.append(' ').append(text);
        column += text.length() + 1;
    }

    private void line(String heading) throws IOException {
        endLine();
        out.append(heading).append('\n');
    }

    private void endLine() throws IOException {
        out.append(column > 0 ? "\n" : "");
        column = 0;
    }
}
