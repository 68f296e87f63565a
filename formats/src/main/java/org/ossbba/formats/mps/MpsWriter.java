package org.ossbba.formats.mps;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.SpecialOrderedSet;
import org.ossbba.formats.text.Portable;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Sense;

/** Writes a free MPS file. Short names are padded to the fixed columns, since SCIP guesses the format line by line. */
public final class MpsWriter {
    private record Entry(String row, double value) {}

    private final Portable model;
    private final Writer out;

    private MpsWriter(Portable model, Writer out) {
        this.model = model;
        this.out = out;
    }

    /** Returns what the user should know. */
    public static List<String> write(AlgebraicModel model, Writer out) throws IOException {
        Portable portable = new Portable(model, name -> name.replaceAll("[^!-~]|^[$*']|^$", "_"));
        new MpsWriter(portable, out).write();
        return portable.notes;
    }

    private void write() throws IOException {
        out.append("NAME          model\n")
                .append(model.sense == Sense.MAXIMISE ? "OBJSENSE\n    MAX\n" : "")
                .append("ROWS\n");
        line("N", model.objectiveName);
        for (Portable.Line row : model.lines) {
            line(String.valueOf(row.type()), row.name());
        }
        columns();
        out.append("RHS\n");
        side(model.objectiveName, -model.objective.linear().constant());
        for (Portable.Line row : model.lines) {
            side(row.name(), row.side());
        }
        out.append("BOUNDS\n");
        for (Portable.Column column : model.columns) {
            bounds(column);
        }
        sets();
        products();
        indicators();
        out.append("ENDATA\n");
    }

    private void columns() throws IOException {
        List<List<Entry>> entries = Stream.<List<Entry>>generate(ArrayList::new)
                .limit(model.columns.size())
                .toList();
        collect(model.objectiveName, model.objective.linear(), entries);
        model.lines.forEach(row -> collect(row.name(), row.body().linear(), entries));
        out.append("COLUMNS\n");
        boolean inMarkers = false;
        for (int j = 0; j <= entries.size(); j++) {
            if (inMarkers != (j < entries.size() && model.columns.get(j).isInteger())) {
                inMarkers = !inMarkers;
                line("", "MARKER", "'MARKER'", "               " + (inMarkers ? "'INTORG'" : "'INTEND'"));
            }
            // A variable must have a line, even if it is only in products.
            List<Entry> own = j == entries.size()
                    ? List.of()
                    : entries.get(j).isEmpty() ? List.of(new Entry(model.objectiveName, 0)) : entries.get(j);
            for (Entry entry : own) {
                line("", name(j), entry.row, Portable.number(entry.value));
            }
        }
    }

    private static void collect(String row, Linear body, List<List<Entry>> entries) {
        for (int k = 0; k < body.size(); k++) {
            entries.get(body.variable(k)).add(new Entry(row, body.coefficient(k)));
        }
    }

    private void side(String row, double value) throws IOException {
        if (value != 0) {
            line("", "RHS", row, Portable.number(value));
        }
    }

    /** Both ends are spelt out wherever readers differ on a default. */
    private void bounds(Portable.Column column) throws IOException {
        boolean hasUpper = Double.isFinite(column.upper());
        if (column.isBinary() || (!hasUpper && Double.isInfinite(column.lower()))) {
            line(column.isBinary() ? "BV" : "FR", "BOUND", column.name());
            return;
        }
        if (Double.isInfinite(column.lower())) {
            line("MI", "BOUND", column.name());
        } else if (column.lower() != 0 || column.upper() < 0) {
            line("LO", "BOUND", column.name(), Portable.number(column.lower()));
        }
        if (hasUpper) {
            line(column.isSemiContinuous() ? "SC" : "UP", "BOUND", column.name(), Portable.number(column.upper()));
        } else if (column.isInteger()) {
            line("PL", "BOUND", column.name());
        }
    }

    private void sets() throws IOException {
        out.append(model.sets.isEmpty() ? "" : "SOS\n");
        for (SpecialOrderedSet set : model.sets) {
            line("S" + set.type(), set.name());
            for (int k = 0; k < set.variables().size(); k++) {
                line("", name(set.variables().get(k).index()), Integer.toString(k + 1));
            }
        }
    }

    private void products() throws IOException {
        matrix("QMATRIX", model.objective, 2);
        for (Portable.Line row : model.lines) {
            matrix("QCMATRIX   " + row.name(), row.body(), 1);
        }
    }

    /** Both triangles, row by row. */
    private void matrix(String heading, Quadratic function, double factor) throws IOException {
        Map<Long, Double> entries = new TreeMap<>();
        for (int k = 0; k < function.size(); k++) {
            long first = function.first(k);
            long second = function.second(k);
            double value = factor * function.coefficient(k) / (first == second ? 1 : 2);
            entries.put(first << Integer.SIZE | second, value);
            entries.put(second << Integer.SIZE | first, value);
        }
        out.append(entries.isEmpty() ? "" : heading + "\n");
        for (Map.Entry<Long, Double> entry : entries.entrySet()) {
            line(
                    "",
                    name((int) (entry.getKey() >> Integer.SIZE)),
                    name(entry.getKey().intValue()),
                    Portable.number(entry.getValue()));
        }
    }

    private void indicators() throws IOException {
        List<Portable.Line> rows =
                model.lines.stream().filter(row -> row.binary() >= 0).toList();
        out.append(rows.isEmpty() ? "" : "INDICATORS\n");
        for (Portable.Line row : rows) {
            line("IF", row.name(), name(row.binary()), row.value() ? "1" : "0");
        }
    }

    private String name(int variable) {
        return model.columns.get(variable).name();
    }

    private void line(String type, String... words) throws IOException {
        out.append(' ').append(type).append(" ".repeat(3 - type.length()));
        for (int k = 0; k < words.length; k++) {
            out.append(words[k]).append(k + 1 == words.length ? "\n" : " ".repeat(Math.max(2, 10 - words[k].length())));
        }
    }
}
